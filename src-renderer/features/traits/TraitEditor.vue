<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import type { Input, Result } from '@renderer/api/client'
import { t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import NumberField from '@renderer/ui/NumberField.vue'
import SidePanel from '@renderer/ui/SidePanel.vue'
import { includes } from '@renderer/ui/sorting'
import SuggestField from '@renderer/ui/SuggestField.vue'
import TextField from '@renderer/ui/TextField.vue'
import { computed, ref } from 'vue'
import LevelWords from './LevelWords.vue'
import { DEFAULT_POINTS, fromPoints, toPoints } from './penalty'
import { useTraits } from './store'

const { trait } = defineProps<{ trait: Result<'traits.usage'>[number] }>()
const emit = defineEmits<{ select: [id: number | null] }>()

const SUGGESTED = 6
const [app, traits] = [useApp(), useTraits()]
const update = (patch: Omit<Input<'traits.update'>, 'id'>): Promise<Fault | null> =>
  app.attempt('traits.update', { id: trait.id, ...patch })
const otherKind = computed(() => (trait.kind === 'positive' ? 'negative' : 'positive'))

const mergeSearch = ref('')
const mergeOptions = computed(() =>
  traits.all
    .filter(({ id, kind, name }) => id !== trait.id && kind === trait.kind && includes(mergeSearch.value, name))
    .slice(0, SUGGESTED)
    .map(({ id, name }) => ({ key: id, label: name })),
)

async function merge(into: number): Promise<void> {
  if ((await app.run('traits.merge', { id: trait.id, into })) !== undefined) emit('select', into)
}
</script>

<template>
  <SidePanel
    :title="trait.name"
    :subtitle="t('traits.usage', { positions: trait.positions, candidates: trait.candidates })"
    @close="emit('select', null)"
  >
    <div class="stack">
      <TextField :label="t('word.title')" :value="trait.name" :save="(name) => update({ name })" />
      <TextField
        :label="t('traits.aliases')"
        :value="trait.aliases.join('; ')"
        :save="(text) => update({ aliases: text.split(';').filter((alias) => alias.trim()) })"
      />
      <NumberField
        v-if="trait.kind === 'negative'"
        :label="t('traits.penalty')"
        :unit="t('word.points')"
        :placeholder="words.number(DEFAULT_POINTS)"
        :value="toPoints(trait.penalty)"
        :save="(points) => update({ penalty: fromPoints(points) })"
        :clear="() => update({ penalty: null })"
      />
    </div>
    <section class="stack">
      <h3>{{ t('scorecard.words') }}</h3>
      <LevelWords :trait />
    </section>
    <section class="stack">
      <h3>{{ t('traits.merge') }}</h3>
      <p class="muted small">{{ t('traits.merge.text') }}</p>
      <SuggestField
        v-model="mergeSearch"
        :label="t('traits.mergeInto')"
        :options="mergeOptions"
        @pick="merge($event.key)"
      />
    </section>
    <div class="row wrap">
      <AppButton @click="app.run('traits.update', { id: trait.id, kind: otherKind })">{{
        t(`traits.make.${otherKind}`)
      }}</AppButton>
      <AppButton kind="danger" :icon="Trash2" @click="app.run('traits.delete', { ids: [trait.id] })">{{
        t('action.delete')
      }}</AppButton>
    </div>
  </SidePanel>
</template>

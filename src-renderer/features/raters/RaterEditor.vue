<script setup lang="ts">
import { Star, Trash2 } from '@lucide/vue'
import type { RaterSummary } from '@main/domain/raters/panel'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import EraseDialog from '@renderer/features/privacy/EraseDialog.vue'
import { useScorecard } from '@renderer/features/scorecard/store'
import AppButton from '@renderer/ui/AppButton.vue'
import SidePanel from '@renderer/ui/SidePanel.vue'
import { includes } from '@renderer/ui/sorting'
import SuggestField from '@renderer/ui/SuggestField.vue'
import TextField from '@renderer/ui/TextField.vue'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'

const { rater } = defineProps<{ rater: RaterSummary }>()
const emit = defineEmits<{ select: [id: number | null] }>()
const [app, router, scorecard] = [useApp(), useRouter(), useScorecard()]
const erasing = ref(false)

const SUGGESTED = 6
const mergeSearch = ref('')
const mergeOptions = computed(() =>
  scorecard.raters
    .filter(({ id, name }) => id !== rater.id && includes(mergeSearch.value, name))
    .slice(0, SUGGESTED)
    .map(({ id, name }) => ({ key: id, label: name })),
)

async function merge(into: number): Promise<void> {
  if ((await app.run('raters.merge', { id: rater.id, into })) !== undefined) emit('select', into)
}

function rate(): void {
  scorecard.raterId = rater.id
  void router.push('/scorecard')
}
</script>

<template>
  <SidePanel
    :title="rater.name"
    :subtitle="t('raters.usage', { ratings: rater.ratings, people: rater.people })"
    @close="emit('select', null)"
  >
    <p>
      <AppButton kind="primary" :icon="Star" @click="rate">{{ t('raters.rateAs', { name: rater.name }) }}</AppButton>
    </p>
    <TextField
      :label="t('word.name')"
      :value="rater.name"
      :save="(name) => app.attempt('raters.rename', { id: rater.id, name })"
    />
    <section v-if="scorecard.raters.length > 1" class="stack">
      <h3>{{ t('raters.merge') }}</h3>
      <p class="muted small">{{ t('raters.merge.text') }}</p>
      <SuggestField
        v-model="mergeSearch"
        :label="t('traits.mergeInto')"
        :options="mergeOptions"
        @pick="merge($event.key)"
      />
    </section>
    <section class="stack">
      <p class="muted small">{{ t('raters.privacy.text') }}</p>
      <div class="row wrap">
        <AppButton kind="danger" :icon="Trash2" @click="app.run('raters.delete', { id: rater.id })">{{
          t('raters.remove')
        }}</AppButton>
        <AppButton kind="danger" @click="erasing = true">{{ t('raters.erase') }}</AppButton>
      </div>
    </section>
    <EraseDialog v-model:open="erasing" :name="rater.name" />
  </SidePanel>
</template>

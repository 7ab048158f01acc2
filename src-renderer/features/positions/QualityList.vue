<script setup lang="ts">
import { Scale, X } from '@lucide/vue'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import AfterPosition from '@renderer/features/guide/AfterPosition.vue'
import TraitInput, { type TypedTrait } from '@renderer/features/traits/TraitInput.vue'
import type { Weighing } from '@renderer/features/weights/weighing'
import AppButton from '@renderer/ui/AppButton.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import LevelPicker from '@renderer/ui/LevelPicker.vue'
import { onMounted, useTemplateRef } from 'vue'

const { weighing } = defineProps<{ weighing: Weighing }>()
defineEmits<{ weigh: [] }>()
const app = useApp()
const add = (traits: TypedTrait[]): Promise<Fault | null> =>
  app.attempt('positions.addQualities', {
    id: weighing.id,
    names: traits.map(({ name }) => name),
    levels: traits.map(({ level }) => level ?? null),
  })
const questions = useQuery('weights.question', () => (weighing.method === 'points' ? { id: weighing.id } : null))

const rankAsListed = (): Promise<unknown> =>
  app.run('weights.rank', { id: weighing.id, tiers: weighing.qualities.map(({ traitId }) => [traitId]) })

// A position with no qualities opens with the focus in the field that adds them.
const section = useTemplateRef('section')
onMounted(() => weighing.qualities.length === 0 && section.value?.querySelector('input')?.focus())
</script>

<template>
  <section ref="section" class="stack">
    <h2>{{ t('positions.qualities') }}</h2>
    <p v-if="weighing.qualities.length === 0" class="muted">{{ t('positions.noQualities') }}</p>
    <table v-else class="table">
      <thead>
        <tr>
          <th>{{ t('word.trait') }}</th>
          <th>{{ t('positions.requiredLevel') }}</th>
          <th>{{ t('positions.mustHave') }}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ traitId, name, requiredLevel, mustHave } in weighing.qualities" :key="traitId">
          <th scope="row">{{ name }}</th>
          <td>
            <LevelPicker
              :label="t('positions.requiredLevelOf', { name })"
              :level="requiredLevel"
              @pick="app.run('positions.updateQuality', { id: weighing.id, traitId, requiredLevel: $event })"
            />
          </td>
          <td>
            <CheckField
              hide-label
              :label="t('positions.mustHaveOf', { name })"
              :model-value="mustHave"
              @update:model-value="app.run('positions.updateQuality', { id: weighing.id, traitId, mustHave: $event })"
            />
          </td>
          <td class="figure">
            <AppButton
              kind="quiet"
              :icon="X"
              :label="t('action.remove', { name })"
              @click="app.run('positions.removeTrait', { id: weighing.id, traitId })"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <TraitInput
      kind="positive"
      :label="t('positions.addQuality')"
      :taken="weighing.qualities.map(({ traitId }) => traitId)"
      :add
    />
    <p class="muted small">{{ t('positions.qualities.text') }}</p>
    <div v-if="!weighing.weighed || questions?.remaining" class="callout row wrap">
      <span class="invitation grow">
        {{
          weighing.weighed ? t('positions.partlyWeighed', { count: questions!.remaining }) : t('positions.notWeighed')
        }}
      </span>
      <AppButton kind="primary" :icon="Scale" @click="$emit('weigh')">{{ t('positions.weigh') }}</AppButton>
      <AppButton v-if="!weighing.weighed" @click="rankAsListed">{{ t('positions.rankAsListed') }}</AppButton>
    </div>
    <AfterPosition v-else-if="weighing.qualities.length > 0" :position-id="weighing.id" />
  </section>
</template>

<style scoped>
tbody :is(th, td) {
  --control: 30px;
  padding-block: 3px;
}
.levels {
  vertical-align: middle;
}
tbody th {
  overflow-wrap: anywhere;
}
.invitation {
  flex-basis: 100%;
}
</style>

<script setup lang="ts">
import type { Answer } from '@main/domain/model'
import { t } from '@renderer/api/words'
import { nextTick, ref, useTemplateRef } from 'vue'
import PointsChoice from './PointsChoice.vue'
import { namesOf, type Weighing } from './weighing'

const { weighing, circles } = defineProps<{ weighing: Weighing; circles: readonly (readonly Answer[])[] }>()
const root = useTemplateRef('root')
const reviewed = ref<string | null>(null)

const keyOf = (circle: readonly Answer[]): string => circle.map(({ first }) => first).join()
const inWords = (circle: readonly Answer[]): string =>
  circle.map((step) => t('weights.circle.step', { ...namesOf(weighing, step), value: step.value })).join(', ')

async function review(): Promise<void> {
  reviewed.value = keyOf(circles[0]!)
  await nextTick()
  root.value?.firstElementChild?.scrollIntoView({ block: 'nearest' })
  root.value?.querySelector('button')?.focus()
}
defineExpose({ review })
</script>

<template>
  <div ref="root" class="stack" aria-live="polite">
    <div v-for="circle in circles" :key="keyOf(circle)" class="callout warn stack">
      <p>
        <strong>{{ t('weights.circle', { count: circle.length }) }}</strong>
        {{ inWords(circle) }}.
        <button
          class="link"
          :aria-expanded="reviewed === keyOf(circle)"
          @click="reviewed = reviewed === keyOf(circle) ? null : keyOf(circle)"
        >
          {{ t('weights.circle.review') }}
        </button>
      </p>
      <template v-if="reviewed === keyOf(circle)">
        <p>{{ t('weights.circle.text') }}</p>
        <PointsChoice v-for="step in circle" :key="step.first" :weighing :pair="step" :value="step.value" />
      </template>
    </div>
  </div>
</template>

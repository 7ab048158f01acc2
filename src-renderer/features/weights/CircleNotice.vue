<script setup lang="ts">
import type { Answer } from '@main/domain/model'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import { ref } from 'vue'
import PointsChoice from './PointsChoice.vue'
import { namesOf, type Weighing } from './weighing'

const { weighing } = defineProps<{ weighing: Weighing }>()
const circles = useQuery('weights.circles', () => ({ id: weighing.id }))
const reviewed = ref<string | null>(null)

const keyOf = (circle: readonly Answer[]): string => circle.map(({ first }) => first).join()
const inWords = (circle: readonly Answer[]): string =>
  circle.map((step) => t('weights.circle.step', { ...namesOf(weighing, step), value: step.value })).join(', ')
</script>

<template>
  <div class="stack" aria-live="polite">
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

<script setup lang="ts">
import type { Totals } from '@main/domain/plan/staffing-table'
import { t, words } from '@renderer/api/words'
import { computed } from 'vue'

const { totals } = defineProps<{ totals: Totals }>()
const figures = computed(() => {
  const { filled, seats, total, unplaced } = totals
  return [
    { value: t('plan.xOfY', { x: filled, y: seats }), label: t('plan.figure.filled') },
    { value: filled > 0 ? words.fit(total / filled, 1) : '–', label: t('plan.figure.average') },
    { value: words.points(total), label: t('plan.figure.total') },
    {
      value: words.number(seats - filled),
      label: t('plan.figure.vacancies', { count: seats - filled }),
      warn: filled < seats,
    },
    { value: words.number(unplaced), label: t('plan.figure.unplaced') },
  ]
})
</script>

<template>
  <ul class="figures" :aria-label="t('plan.summary')">
    <li v-for="({ value, label, warn }, at) in figures" :key="at">
      <strong :class="{ warn }">{{ value }}</strong> <span class="muted">{{ label }}</span>
    </li>
  </ul>
</template>

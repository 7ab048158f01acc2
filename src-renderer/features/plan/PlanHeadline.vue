<script setup lang="ts">
import type { Result } from '@renderer/api/client'
import { t, words } from '@renderer/api/words'
import ExactToggle from '@renderer/features/explain/ExactToggle.vue'
import { exactFigures } from '@renderer/features/explain/fits'
import { computed } from 'vue'

const { summary } = defineProps<{ summary: Result<'plan.summary'> }>()
const exact = computed(() => {
  const { total, filled } = summary.totals
  const figures = { average: words.fit(total / Math.max(filled, 1)), total: words.points(total) }
  return t(summary.score === total ? 'plan.exact' : 'plan.exact.score', {
    ...figures,
    score: words.points(summary.score),
  })
})
</script>

<template>
  <section :aria-label="t('plan.summary')">
    <p class="headline">{{ words.say(summary.headline) }} <ExactToggle v-if="summary.totals.filled > 0" /></p>
    <p v-if="exactFigures" class="muted">{{ exact }}</p>
  </section>
</template>

<style scoped>
.headline {
  font-size: clamp(15px, 2.1cqw, 18px);
  font-weight: 500;
  line-height: 1.35;
}
section {
  container-type: inline-size;
}
</style>

<script setup lang="ts">
import type { FitCard } from '@main/app/scorecard/fits'
import { FULL_FIT } from '@main/domain/constants'
import { t, words } from '@renderer/api/words'
import FitBar from '@renderer/ui/FitBar.vue'

defineProps<{ fits: readonly FitCard[] }>()

function remark({ fit, atBest, gap }: FitCard): string {
  if (atBest > fit) return t('scorecard.atBest', { fit: words.fit(atBest, 0) })
  return gap === null ? '' : t('scorecard.gap', { trait: gap })
}
</script>

<template>
  <ul class="fits" :aria-label="t('word.fit')">
    <li v-for="one in fits" :key="one.positionId" class="card" :class="{ appointed: one.appointed }">
      <p class="row">
        <strong class="clip grow" :title="one.position">{{ one.position }}</strong>
        <span v-if="one.wishRank" class="muted small figure">{{ t('scorecard.choice', { rank: one.wishRank }) }}</span>
      </p>
      <p class="row">
        <FitBar :share="one.fit / FULL_FIT" />
        <strong class="figure">{{ words.fit(one.fit, 0) }}</strong>
        <span v-if="one.appointed" class="clip small">{{ t('scorecard.appointed') }}</span>
        <span v-else-if="!one.eligible" class="clip muted small">{{ t('matrix.notEligible') }}</span>
      </p>
      <p class="remark clip muted small" :title="remark(one)">{{ remark(one) }}</p>
    </li>
  </ul>
</template>

<style scoped>
.fits {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 8px;
}
.card {
  padding: 8px 12px;
}
.appointed {
  background: var(--accent-soft);
}
.card .bar {
  flex: 0 1 44px;
}
.remark {
  min-height: 1lh;
}
</style>

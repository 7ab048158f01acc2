<script setup lang="ts">
import type { PairAnswer } from '@main/app/explain/pair-answer'
import { t, words } from '@renderer/api/words'
import { FIT_PER_POINT } from '@renderer/ui/numbers'
import { computed } from 'vue'

/** What counts for a pair beside fit. */
const { answer } = defineProps<{ answer: PairAnswer }>()
const facts = computed(() => {
  const { from, wishRank, earns } = answer
  return [
    from !== null && t('pair.today', { position: from }),
    wishRank !== null && t('pair.wish', { rank: wishRank, points: earns.wish / FIT_PER_POINT }),
    earns.stay > 0 && t('pair.stay', { points: earns.stay / FIT_PER_POINT }),
  ].filter(Boolean)
})
</script>

<template>
  <p v-if="answer.whyLeftOut" class="callout warn">{{ t('moves.leftOut') }} {{ words.say(answer.whyLeftOut) }}</p>
  <p v-if="facts.length > 0">{{ facts.join(' ') }}</p>
</template>

<script setup lang="ts">
import type { PairAnswer } from '@main/app/explain/pair-answer'
import { t } from '@renderer/api/words'
import { showFit } from '@renderer/features/explain/fits'
import { useRound } from './store'

/** With wishes or staying, the backup need not be the next best fit, so each reason is named. */
defineProps<{ merits: NonNullable<PairAnswer['backupMerits']> }>()
const round = useRound()
</script>

<template>
  <span v-if="round.hasWishes || round.hasToday" class="muted">
    {{ t('pair.backup.fit', { fit: showFit(merits.fit) }) }}
    {{ merits.wishRank === null ? '' : t('pair.wish', { rank: merits.wishRank, points: 0 }) }}
    {{ merits.stays ? t('pair.backup.stays') : '' }}
  </span>
</template>

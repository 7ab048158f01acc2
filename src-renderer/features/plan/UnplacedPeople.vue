<script setup lang="ts">
import type { Result } from '@renderer/api/client'
import { t, words } from '@renderer/api/words'
import { useCandidates } from '@renderer/features/candidates/store'
import { useRouter } from 'vue-router'
import type { Pair } from './store'

defineProps<{ summary: Result<'plan.summary'> }>()
defineEmits<{ ask: [pair: Pair] }>()
const [candidates, router] = [useCandidates(), useRouter()]

function showAll(): void {
  candidates.reset()
  candidates.show = 'unplaced'
  void router.push('/candidates')
}
</script>

<template>
  <section v-if="summary.totals.unplaced > 0" class="unplaced row wrap" :aria-label="t('plan.notPlaced')">
    <h3>{{ t('plan.notPlaced') }} · {{ words.number(summary.totals.unplaced) }}</h3>
    <button
      v-for="{ id, name, bestPositionId } in summary.unplaced"
      :key="id"
      type="button"
      class="badge"
      :title="name"
      @click="bestPositionId && $emit('ask', { candidateId: id, positionId: bestPositionId })"
    >
      <span class="clip">{{ name }}</span>
    </button>
    <button type="button" class="link small" @click="showAll">
      {{ t('plan.showAll') }}
    </button>
  </section>
</template>

<style scoped>
.unplaced {
  container-type: inline-size;
  gap: 6px;
  margin-top: -4px;
  padding-bottom: 10px;
}
h3 {
  margin-right: 4px;
}
.badge {
  max-width: 200px;
  min-height: 24px;
  border: 0;
  font-size: 12.5px;
  cursor: pointer;
}
.badge:hover {
  background: var(--accent-soft);
}
@container (width < 1050px) {
  .badge:nth-of-type(n + 5) {
    display: none;
  }
}
@container (width < 700px) {
  .badge:nth-of-type(n + 3) {
    display: none;
  }
}
</style>

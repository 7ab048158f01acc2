<script setup lang="ts">
import type { Outcome } from '@main/app/explain/pair-answer'
import { t } from '@renderer/api/words'
import EffectsText from './EffectsText.vue'

defineProps<{ lead: string; outcome: Outcome }>()
</script>

<template>
  <p>
    <span class="lead muted small">{{ lead }}</span> <EffectsText :effects="outcome.effects" />
  </p>
  <ol>
    <li v-for="{ candidateId, candidate, from, to } in outcome.moves" :key="candidateId">
      {{ candidate }}
      <span class="muted small">{{ from ?? t('plan.notPlaced') }} → {{ to ?? t('plan.notPlaced') }}</span>
    </li>
  </ol>
</template>

<style scoped>
ol {
  margin-left: 4px;
  border-left: 2px solid var(--line);
}
li {
  position: relative;
  padding: 3px 0 3px 14px;
  line-height: 1.3;
}
li::before {
  position: absolute;
  top: 8px;
  left: -5px;
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: var(--bar);
  content: '';
}
.lead,
li span {
  display: block;
}
</style>

<script setup lang="ts">
import { Check } from '@lucide/vue'
import { t, words } from '@renderer/api/words'
import type { GridCell } from './grid-cells'

/** `counted` tables have quantities, so a chosen cell says how many it sends. */
defineProps<{ cell: GridCell; blank: boolean; counted: boolean }>()
</script>

<template>
  <div
    class="content"
    :class="[cell.kind, { chosen: cell.chosen }]"
    :title="cell.shown.length > 9 ? cell.text : undefined"
  >
    <span v-if="cell.chosen" class="mark">
      <Check :size="14" :stroke-width="3" aria-hidden="true" />
      <span class="visually-hidden">{{ t('scores.chosen') }}</span>
      <template v-if="counted">{{ words.number(cell.chosen) }} ×</template>
    </span>
    <span v-if="cell.left" class="badge warn">{{ cell.left }}</span>
    <span v-if="cell.kind !== 'score' || cell.shown" class="text">{{ cell.shown }}</span>
    <template v-else-if="!blank">
      <span class="muted" aria-hidden="true">×</span>
      <span class="visually-hidden">{{ t('scores.forbidden') }}</span>
    </template>
  </div>
</template>

<style scoped>
.content {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 100%;
  padding: 0 9px;
}
.score,
.quantity {
  justify-content: end;
  font-variant-numeric: tabular-nums;
}
.label,
.fixed {
  font-weight: 600;
}
.fixed {
  color: var(--muted);
}
.text {
  min-width: 0;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.chosen {
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 650;
}
.mark,
.badge {
  display: flex;
  flex: none;
  align-items: center;
  gap: 3px;
  margin-right: auto;
  font-size: 12px;
  white-space: nowrap;
}
.badge {
  margin-left: -4px;
  padding: 1px 6px;
}
</style>

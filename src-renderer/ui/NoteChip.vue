<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import type { Component } from 'vue'

/** A short notice that can be clicked for its details. */
defineProps<{ icon: Component; warn?: boolean }>()
</script>

<template>
  <button type="button" class="note row" :class="{ alert: warn }">
    <component :is="icon" :size="15" aria-hidden="true" />
    <span class="grow"><slot /></span>
    <ChevronRight :size="15" aria-hidden="true" />
  </button>
</template>

<style scoped>
.note {
  max-width: 100%;
  padding: 5px 6px 5px 10px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--panel);
  font-size: 13px;
  text-align: start;
  cursor: pointer;
}
.note:hover {
  border-color: var(--field-edge);
}
svg {
  color: var(--muted);
}
.alert {
  border-color: var(--warn-strong);
  background: var(--warn-soft);
}
.alert svg {
  color: var(--warn);
}
</style>

<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue'

/** A column header that sorts. `order` is set on the column in use. */
defineProps<{ label: string; order?: 'ascending' | 'descending' }>()
defineEmits<{ sort: [] }>()
</script>

<template>
  <div role="columnheader" :aria-sort="order">
    <button type="button" @click="$emit('sort')">
      <span class="clip" :title="label">{{ label }}</span>
      <component :is="order === 'ascending' ? ArrowUp : ArrowDown" v-if="order" :size="13" aria-hidden="true" />
    </button>
  </div>
</template>

<style scoped>
button {
  display: inline-flex;
  align-items: center;
  gap: 4px;
  min-width: 24px;
  max-width: 100%;
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}
button:hover,
[aria-sort] button {
  color: var(--text);
}
</style>

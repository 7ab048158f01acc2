<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue'

/** A VirtualGrid's column header, which sorts the rows. The slot is a line below the name. */
defineProps<{ label: string; order?: 'ascending' | 'descending' }>()
defineEmits<{ sort: [] }>()
</script>

<template>
  <button type="button" :title="label" :aria-pressed="order !== undefined" @click="$emit('sort')">
    <span class="name">{{ label }}</span>
    <span class="row">
      <slot />
      <component :is="order === 'ascending' ? ArrowUp : ArrowDown" v-if="order" :size="13" aria-hidden="true" />
    </span>
  </button>
</template>

<style scoped>
button {
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: end;
  gap: 2px;
  width: 100%;
  height: 100%;
  padding: 0 3px 4px;
  border: 0;
  outline-offset: -2px;
  background: none;
  line-height: 1.25;
  cursor: pointer;
}
button:hover,
[aria-pressed='true'] {
  color: var(--text);
}
.name {
  display: -webkit-box;
  max-width: 100%;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  hyphens: auto;
}
.row {
  gap: 3px;
  font-weight: 400;
}
</style>

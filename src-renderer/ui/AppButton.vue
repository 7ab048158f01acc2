<script setup lang="ts">
import type { Component } from 'vue'

/** With `label` the button shows its icon alone, and the label is its name and tooltip. */
const { kind = 'plain', type = 'button' } = defineProps<{
  kind?: 'plain' | 'primary' | 'quiet' | 'danger'
  type?: 'button' | 'submit'
  icon?: Component
  label?: string
}>()
</script>

<template>
  <button :type class="button" :class="[kind, { square: label }]" :aria-label="label" :title="label">
    <component :is="icon" v-if="icon" :size="16" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 7px;
  max-width: 100%;
  min-height: var(--control);
  padding: 3px 13px;
  border: 1px solid var(--edge);
  border-radius: var(--radius);
  background: var(--raised);
  font-weight: 500;
  cursor: pointer;
}
.square {
  width: var(--control);
  padding: 0;
}
.quiet {
  border-color: transparent;
  background: none;
  color: var(--muted);
}
.button:enabled:hover {
  background: var(--hover);
}
.button.primary {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
.button.primary:enabled:hover {
  background: var(--accent-text);
}
.button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--accent-text);
}
.button:disabled {
  opacity: 0.45;
  cursor: default;
}
</style>

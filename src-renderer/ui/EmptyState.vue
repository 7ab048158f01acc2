<script setup lang="ts">
import type { Component } from 'vue'

/** Says what to do next. The slot holds the buttons that do it. */
defineProps<{ icon: Component; title: string; text?: string }>()
</script>

<template>
  <div class="empty">
    <span class="icon"><component :is="icon" :size="24" aria-hidden="true" /></span>
    <h2>{{ title }}</h2>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row wrap"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: 8px;
  max-width: 460px;
  margin: 0 auto;
  padding: 9vh 16px;
  text-align: center;
}
.icon {
  display: grid;
  place-items: center;
  width: 52px;
  height: 52px;
  margin-bottom: 6px;
  border-radius: 14px;
  background: var(--accent-soft);
  color: var(--accent-text);
}
.row {
  justify-content: center;
  margin-top: 8px;
}
</style>

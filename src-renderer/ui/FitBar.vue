<script setup lang="ts">
/** Decoration beside a figure: `share` runs from 0 to 1. */
defineProps<{ share: number }>()
</script>

<template>
  <span class="bar" aria-hidden="true"><span :style="{ width: `${Math.min(1, share) * 100}%` }" /></span>
</template>

<style scoped>
.bar {
  display: inline-block;
  flex: none;
  width: 72px;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--line);
  vertical-align: middle;
}
.bar span {
  display: block;
  height: 100%;
  border-radius: 3px;
  background: var(--bar);
}
</style>

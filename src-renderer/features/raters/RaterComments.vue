<script setup lang="ts">
import type { Opinion } from '@main/app/raters/opinions'

defineProps<{ opinions: readonly Opinion[] }>()
</script>

<template>
  <ul v-if="opinions.some(({ comment }) => comment)" class="muted small">
    <li v-for="{ raterId, rater, comment } in opinions.filter((one) => one.comment)" :key="raterId">
      <strong>{{ rater }}:</strong> {{ comment }}
    </li>
  </ul>
</template>

<style scoped>
li {
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>

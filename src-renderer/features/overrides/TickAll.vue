<script setup lang="ts">
import type { Ticks } from './ticks'

defineProps<{ ticks: Ticks; count: number; label: string }>()
</script>

<template>
  <input
    type="checkbox"
    :aria-label="label"
    :title="label"
    :disabled="count === 0"
    :checked="count > 0 && ticks.ids.size === count"
    :indeterminate="ticks.ids.size > 0 && ticks.ids.size < count"
    @change="ticks.toggleAll()"
  />
</template>

<script setup lang="ts">
import { Search } from '@lucide/vue'

defineProps<{ label: string }>()
const text = defineModel<string>({ required: true })
</script>

<template>
  <div class="search">
    <Search :size="15" aria-hidden="true" />
    <input v-model="text" type="search" :aria-label="label" :placeholder="label" autocomplete="off" />
  </div>
</template>

<style scoped>
.search {
  position: relative;
  width: 220px;
  max-width: 100%;
}
svg {
  position: absolute;
  top: 10px;
  left: 10px;
  color: var(--muted);
  pointer-events: none;
}
input {
  width: 100%;
  padding-left: 32px;
}
</style>

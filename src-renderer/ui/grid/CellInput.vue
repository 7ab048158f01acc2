<script setup lang="ts">
import { t } from '@renderer/api/words'

const text = defineModel<string>({ required: true })
</script>

<template>
  <input v-model="text" :aria-label="t('grid.cell')" autocomplete="off" data-typing />
</template>

<style scoped>
input {
  display: block;
  width: 100%;
  height: 100%;
  border: 0;
  border-radius: 4px;
  user-select: text;
}
/* The active cell has a ring of its own. */
input[data-typing]:focus-visible {
  outline: none;
}
</style>

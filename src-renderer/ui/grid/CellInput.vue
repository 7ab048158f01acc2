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
  border-radius: 0;
  user-select: text;
}
</style>

<script setup lang="ts">
import { FULL_FIT, isWeak } from '@main/domain/constants'
import FitBar from '@renderer/ui/FitBar.vue'
import { showFit } from './fits'

/** A fit as a bar and a percentage. */
defineProps<{ fit: number }>()
</script>

<template>
  <span class="fit row" :class="{ weak: isWeak(fit) }">
    <FitBar :share="fit / FULL_FIT" /><strong class="figure">{{ showFit(fit) }}</strong>
  </span>
</template>

<style scoped>
.weak {
  --bar: var(--warn);
  color: var(--warn);
}
.bar {
  width: var(--fit-bar, 72px);
}
.figure {
  min-width: 4.8ch;
}
</style>

<script setup lang="ts">
import { t } from '@renderer/api/words'
import { exactFigures } from './fits'
</script>

<template>
  <button type="button" class="link small" @click="exactFigures = !exactFigures">
    {{ t(exactFigures ? 'fit.rounded' : 'fit.exact') }}
  </button>
</template>

<style scoped>
.link {
  color: var(--muted);
  font-weight: 400;
  white-space: nowrap;
}
</style>

<script setup lang="ts">
import { t } from '@renderer/api/words'

/** Which of their wishes a person got. Nothing, for a position that they did not wish for. */
defineProps<{ rank: number | null }>()
</script>

<template>
  <span v-if="rank !== null" class="choice small" :class="rank === 1 ? 'first' : 'muted'">{{
    t('choice.got', { rank })
  }}</span>
</template>

<style scoped>
.choice {
  display: inline-block;
  margin-left: 6px;
  white-space: nowrap;
}
.first {
  color: var(--accent-text);
  font-weight: 500;
}
</style>

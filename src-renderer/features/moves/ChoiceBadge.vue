<script setup lang="ts">
import { t } from '@renderer/api/words'

/** Which of their wishes a person got. Nothing, for a position that they did not wish for. */
defineProps<{ rank: number | null }>()
</script>

<template>
  <span v-if="rank !== null" class="choice badge" :class="{ good: rank === 1 }">{{ t('choice.got', { rank }) }}</span>
</template>

<style scoped>
.choice {
  margin-left: 6px;
  white-space: nowrap;
}
</style>

<script setup lang="ts">
import type { Opinion } from '@main/app/raters/opinions'
import { words } from '@renderer/api/words'
import { computed } from 'vue'

/** Each rater's level, lowest first. */
const { opinions } = defineProps<{ opinions: readonly Opinion[] }>()
const rated = computed(() => opinions.filter(({ level }) => level !== null).sort((a, b) => a.level! - b.level!))
</script>

<template>
  <span class="opinions row wrap">
    <span v-for="{ raterId, rater, level } in rated" :key="raterId" class="badge" :title="rater">
      <span class="clip">{{ rater }}</span> <strong>{{ words.level(level!) }}</strong>
    </span>
  </span>
</template>

<style scoped>
.opinions {
  gap: 3px;
}
.badge {
  max-width: min(100%, 130px);
  padding-inline: 7px;
}
strong {
  flex: none;
}
</style>

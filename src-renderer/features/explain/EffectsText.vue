<script setup lang="ts">
import type { Message } from '@locales'
import { words } from '@renderer/api/words'
import { computed } from 'vue'

/** What a change would do to the plan: the sum stands out, and its parts follow quietly. */
const { effects } = defineProps<{ effects: readonly Message[] }>()
const isPart = ({ code }: Message): boolean => code.startsWith('outcome.term.')
const main = computed(() => effects.filter((one) => !isPart(one)).map(words.say))
const parts = computed(() => effects.filter(isPart).map(words.say))
</script>

<template>
  <strong>{{ main[0] }}</strong> {{ main.slice(1).join(' ') }}
  <span v-if="parts.length > 0" class="muted">{{ parts.join(' ') }}</span>
</template>

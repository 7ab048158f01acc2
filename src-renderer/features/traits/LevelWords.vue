<script setup lang="ts">
import type { Trait } from '@main/domain/model'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import TextField from '@renderer/ui/TextField.vue'
import { LEVELS } from './levels'

const { trait } = defineProps<{ trait: Trait }>()
const app = useApp()

const save = (level: number, word: string): Promise<Fault | null> =>
  app.attempt('traits.setLevelWord', { id: trait.id, level, word })
</script>

<template>
  <div v-for="level in LEVELS" :key="level" class="row">
    <span class="figure muted" aria-hidden="true">{{ level }}</span>
    <TextField
      class="grow"
      hide-label
      :label="t('scorecard.words.level', { level })"
      :placeholder="t(`level.${trait.kind}.${level}`)"
      :value="trait.levelWords[level] ?? ''"
      :save="(word) => save(level, word)"
    />
  </div>
</template>

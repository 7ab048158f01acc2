<script setup lang="ts">
import { X } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import PositionPicker from './PositionPicker.vue'

const { candidate } = defineProps<{ candidate: NonNullable<Result<'candidates.get'>> }>()
const app = useApp()
const set = (position: number | string | null): Promise<unknown> =>
  app.run('candidates.setCurrentPosition', { ids: [candidate.id], position })
</script>

<template>
  <div v-if="candidate.from" class="row">
    <span class="grow">
      {{ candidate.from }}
      <span v-if="typeof candidate.currentPosition === 'string'" class="badge">{{ t('moves.abolished') }}</span>
    </span>
    <AppButton kind="quiet" :icon="X" :label="t('person.clearCurrent')" @click="set(null)" />
  </div>
  <PositionPicker allows-gone :label="t(candidate.from ? 'person.changeCurrent' : 'person.setCurrent')" @pick="set" />
</template>

<script setup lang="ts">
import { ArrowLeft, Copy, Trash2 } from '@lucide/vue'
import type { Position } from '@main/domain/model'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import type { Input } from '@renderer/api/client'
import { t } from '@renderer/api/words'
import WeightsPanel from '@renderer/features/weights/WeightsPanel.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import NumberField from '@renderer/ui/NumberField.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import TextField from '@renderer/ui/TextField.vue'
import NegativeRules from './NegativeRules.vue'
import QualityList from './QualityList.vue'

const { position } = defineProps<{ position: Position }>()
const emit = defineEmits<{ select: [id: number | null] }>()
const app = useApp()
const update = (patch: Omit<Input<'positions.update'>, 'id'>): Promise<Fault | null> =>
  app.attempt('positions.update', { id: position.id, ...patch })

async function duplicate(): Promise<void> {
  emit('select', (await app.run('positions.duplicate', { id: position.id })) ?? position.id)
}
</script>

<template>
  <ScreenLayout :title="position.name">
    <template #actions>
      <AppButton :icon="ArrowLeft" @click="emit('select', null)">{{ t('positions.all') }}</AppButton>
      <AppButton :icon="Copy" @click="duplicate">{{ t('action.duplicate') }}</AppButton>
      <AppButton kind="danger" :icon="Trash2" @click="app.run('positions.delete', { ids: [position.id] })">{{
        t('action.delete')
      }}</AppButton>
    </template>
    <div class="editor stack loose">
      <div class="fields">
        <TextField :label="t('word.title')" :value="position.name" :save="(name) => update({ name })" />
        <TextField
          :label="t('word.department')"
          :value="position.department"
          :save="(department) => update({ department })"
        />
        <NumberField :label="t('word.seats')" :value="position.seats" :save="(seats) => update({ seats })" />
        <NumberField
          :label="t('positions.minimumFit')"
          unit="%"
          :value="position.minimumFit / 100"
          :save="(percent) => update({ minimumFit: Math.round(percent * 100) })"
        />
      </div>
      <CheckField
        :label="t('positions.mustFill')"
        :hint="t('positions.mustFill.hint')"
        :model-value="position.mustFill"
        @update:model-value="app.run('positions.update', { id: position.id, mustFill: $event })"
      />
      <QualityList :position />
      <WeightsPanel v-if="position.qualities.length > 1" :position />
      <NegativeRules :position />
    </div>
  </ScreenLayout>
</template>

<style scoped>
.editor {
  max-width: 900px;
  padding-bottom: 220px;
}
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
  gap: 12px;
}
</style>

<script setup lang="ts">
import type { Position } from '@main/domain/model'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import type { Input } from '@renderer/api/client'
import { t } from '@renderer/api/words'
import CheckField from '@renderer/ui/CheckField.vue'
import NumberField from '@renderer/ui/NumberField.vue'
import { FIT_PER_POINT } from '@renderer/ui/numbers'
import TextField from '@renderer/ui/TextField.vue'

const { position } = defineProps<{ position: Position }>()
const app = useApp()
const update = (patch: Omit<Input<'positions.update'>, 'id'>): Promise<Fault | null> =>
  app.attempt('positions.update', { id: position.id, ...patch })
</script>

<template>
  <section class="stack">
    <div class="fields">
      <TextField class="wide" :label="t('word.title')" :value="position.name" :save="(name) => update({ name })" />
      <TextField
        class="wide"
        :label="t('word.department')"
        :value="position.department"
        :save="(department) => update({ department })"
      />
      <NumberField :label="t('word.seats')" :value="position.seats" :save="(seats) => update({ seats })" />
      <NumberField
        :label="t('positions.minimumFit')"
        unit="%"
        :value="position.minimumFit / FIT_PER_POINT"
        :save="(percent) => update({ minimumFit: Math.round(percent * FIT_PER_POINT) })"
      />
    </div>
    <CheckField
      :label="t('positions.mustFill')"
      :hint="t('positions.mustFill.hint')"
      :model-value="position.mustFill"
      @update:model-value="app.run('positions.update', { id: position.id, mustFill: $event })"
    />
  </section>
</template>

<style scoped>
.fields {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
}
.fields > * {
  flex: 0 1 128px;
}
.fields > .wide {
  flex: 1 1 150px;
}
</style>

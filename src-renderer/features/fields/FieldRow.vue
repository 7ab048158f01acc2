<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import type { Input } from '@renderer/api/client'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import TextField from '@renderer/ui/TextField.vue'
import { shallowRef } from 'vue'
import FieldTrait from './FieldTrait.vue'
import { useFields, type ListedField } from './store'

const { field } = defineProps<{ field: ListedField }>()
const [app, fields] = [useApp(), useFields()]
const fault = shallowRef<Fault | null>(null)

async function update(patch: Omit<Input<'fields.update'>, 'id'>): Promise<void> {
  fault.value = await app.attempt('fields.update', { id: field.id, ...patch })
}

async function setType({ target }: Event): Promise<void> {
  const select = target as HTMLSelectElement
  await update({ type: select.value as ListedField['type'] })
  if (fault.value) select.value = field.type
}
</script>

<template>
  <div class="line" role="group" :aria-label="field.name">
    <div class="controls row">
      <TextField
        class="grow"
        hide-label
        :label="t('word.title')"
        :value="field.name"
        :save="(name) => app.attempt('fields.update', { id: field.id, name })"
      />
      <select :value="field.type" :aria-label="t('fields.type')" @change="setType">
        <option v-for="type in ['text', 'number'] as const" :key="type" :value="type">
          {{ t(`fields.type.${type}`) }}
        </option>
      </select>
      <CheckField
        :label="t('fields.column')"
        :disabled="field.protected"
        :model-value="fields.columns.some(({ id }) => id === field.id)"
        @update:model-value="fields.isColumn.set(field.id, $event)"
      />
      <CheckField
        :label="t('fields.protected')"
        :model-value="field.protected"
        @update:model-value="update({ protected: $event })"
      />
      <AppButton
        kind="quiet"
        :icon="Trash2"
        :label="t('fields.delete', { name: field.name, count: field.people })"
        @click="app.run('fields.delete', { ids: [field.id] })"
      />
    </div>
    <p v-if="fault" class="danger small" role="alert">{{ sayFault(fault) }}</p>
    <FieldTrait v-if="field.type === 'number' && !field.protected" :field />
  </div>
</template>

<style scoped>
.line {
  padding: 8px 0;
  border-top: 1px solid var(--line);
}
.controls {
  gap: 14px;
}
</style>

<script setup lang="ts">
import { Plus } from '@lucide/vue'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { reactive, shallowRef } from 'vue'
import FieldRow from './FieldRow.vue'
import { useFields } from './store'

const [app, fields] = [useApp(), useFields()]
const added = reactive({ name: '', type: 'text' as 'text' | 'number' })
const fault = shallowRef<Fault | null>(null)

async function add(): Promise<void> {
  fault.value = await app.attempt('fields.add', { ...added })
  if (!fault.value) added.name = ''
}
</script>

<template>
  <AppDialog
    v-model:open="fields.managing"
    :title="t('word.fields')"
    :description="t('fields.text')"
    :width="780"
    @submit="add"
  >
    <div class="row">
      <input
        v-model="added.name"
        class="grow"
        :aria-label="t('fields.new')"
        :placeholder="t('fields.new')"
        :aria-invalid="fault !== null"
        autocomplete="off"
        @input="fault = null"
      />
      <select v-model="added.type" :aria-label="t('fields.type')">
        <option v-for="type in ['text', 'number'] as const" :key="type" :value="type">
          {{ t(`fields.type.${type}`) }}
        </option>
      </select>
      <AppButton kind="primary" type="submit" :icon="Plus">{{ t('action.add') }}</AppButton>
    </div>
    <p v-if="fault" class="danger small" role="alert">{{ sayFault(fault) }}</p>
    <template v-if="fields.all.length > 0">
      <div><FieldRow v-for="field in fields.all" :key="field.id" :field /></div>
      <p class="muted small">{{ t('fields.protected.hint') }}</p>
    </template>
  </AppDialog>
</template>

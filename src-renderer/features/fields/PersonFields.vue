<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { t } from '@renderer/api/words'
import TextField from '@renderer/ui/TextField.vue'
import { editableValue, useFields } from './store'

/** The one place where a protected value stands beside a name. */
defineProps<{ candidate: NonNullable<Result<'candidates.get'>> }>()
const [app, fields] = [useApp(), useFields()]
</script>

<template>
  <section class="stack">
    <h3>{{ t('word.fields') }}</h3>
    <div v-if="fields.all.length > 0" class="values">
      <TextField
        v-for="field in fields.all"
        :key="field.id"
        :label="field.protected ? t('fields.protectedName', { name: field.name }) : field.name"
        :numeric="field.type === 'number'"
        :value="editableValue(candidate.fields[field.id])"
        :save="(value) => app.attempt('fields.setValue', { ids: [candidate.id], fieldId: field.id, value })"
      />
    </div>
    <p v-else class="muted small">{{ t('fields.text') }}</p>
    <div>
      <button type="button" class="link" @click="fields.managing = true">
        {{ t(fields.all.length > 0 ? 'fields.manage' : 'fields.first') }}
      </button>
    </div>
  </section>
</template>

<style scoped>
.values {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 8px;
}
</style>

<script setup lang="ts">
import { ListFilter, X } from '@lucide/vue'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import { useCandidates } from '@renderer/features/candidates/store'
import AppButton from '@renderer/ui/AppButton.vue'
import NumberField from '@renderer/ui/NumberField.vue'
import { computed } from 'vue'
import type { FieldTest, ListedField } from './store'

/** One field's part of the candidates' filter: a value for text, and a range for numbers. */
const { field } = defineProps<{ field: ListedField }>()
const MOST_LISTED = 200
const candidates = useCandidates()
const test = computed(() => candidates.where.find(({ id }) => id === field.id))
const values = useQuery('fields.values', () => (field.type === 'text' ? { id: field.id, limit: MOST_LISTED } : null))

async function set(patch: Omit<FieldTest, 'id'>): Promise<null> {
  candidates.where = candidates.where.map((one) => (one.id === field.id ? { ...one, ...patch } : one))
  return null
}
const value = computed({ get: () => test.value?.is, set: (is) => void set({ is }) })
</script>

<template>
  <div class="test row" role="group" :aria-label="t('fields.filterBy', { name: field.name })">
    <ListFilter :size="14" aria-hidden="true" />
    <span class="clip">{{ field.name }}</span>
    <select v-if="field.type === 'text'" v-model="value" :aria-label="field.name">
      <option :value="undefined">{{ t('fields.filter.any') }}</option>
      <option v-for="one in values?.rows" :key="one.value" :value="one.value">
        {{ one.value }} ({{ words.number(one.people) }})
      </option>
      <option :value="null">{{ t('fields.filter.blank') }}</option>
    </select>
    <NumberField
      v-for="end in field.type === 'number' ? (['min', 'max'] as const) : []"
      :key="end"
      class="end"
      hide-label
      :label="t(`fields.filter.${end}`)"
      :placeholder="t(`fields.filter.${end}`)"
      :value="test?.[end] ?? null"
      :save="(number) => set({ [end]: number })"
      :clear="() => set({ [end]: undefined })"
    />
    <AppButton
      kind="quiet"
      :icon="X"
      :label="t('fields.filter.remove', { name: field.name })"
      @click="candidates.where = candidates.where.filter(({ id }) => id !== field.id)"
    />
  </div>
</template>

<style scoped>
.test {
  --control: 28px;
  max-width: 100%;
  padding: 3px 3px 3px 10px;
  border-radius: var(--radius);
  background: var(--accent-soft);
}
.end {
  width: 88px;
}
</style>

<script setup lang="ts">
import { X } from '@lucide/vue'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import SuggestField from '@renderer/ui/SuggestField.vue'
import { computed, ref } from 'vue'
import type { RuleForm } from './form'

const { people } = defineProps<{ people: RuleForm['namedPeople'] }>()
const emit = defineEmits<{ change: [patch: Partial<RuleForm>] }>()
const text = ref('')
const found = useQuery('candidates.list', () => (text.value.trim() ? { search: text.value, limit: 8 } : null))
const options = computed(() =>
  (found.value?.rows ?? [])
    .filter(({ id }) => !people.some((person) => person.id === id))
    .map(({ id, name, tag }) => ({ key: id, label: name, hint: tag })),
)

function add({ key, label }: { key: number; label: string }): void {
  text.value = ''
  emit('change', { namedPeople: [...people, { id: key, name: label }] })
}
</script>

<template>
  <span v-for="person in people" :key="person.id" class="person row">
    {{ person.name }}
    <button
      type="button"
      :aria-label="t('action.remove', { name: person.name })"
      @click="emit('change', { namedPeople: people.filter((other) => other !== person) })"
    >
      <X :size="14" aria-hidden="true" />
    </button>
  </span>
  <SuggestField v-model="text" class="adding" fetched :label="t('rule.blank.person')" :options @pick="add" />
</template>

<style scoped>
.person {
  gap: 0;
  min-height: var(--control);
  padding: 0 2px 0 10px;
  border-radius: var(--radius);
  background: var(--hover);
  font-weight: 600;
}
button {
  display: grid;
  place-items: center;
  width: 24px;
  height: 24px;
  padding: 0;
  border: 0;
  background: none;
  color: var(--muted);
  cursor: pointer;
}
.adding {
  width: 170px;
}
</style>

<script setup lang="ts">
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import { fold, includes } from '@renderer/ui/sorting'
import SuggestField from '@renderer/ui/SuggestField.vue'
import { computed, ref } from 'vue'

/** Picks a position's number. With `allowsGone`, other text is offered as a post that no longer exists. */
const { taken = [], allowsGone } = defineProps<{ label: string; taken?: readonly number[]; allowsGone?: boolean }>()
const emit = defineEmits<{ pick: [position: number | string] }>()
const SUGGESTED = 8
const positions = useQuery('positions.list', () => ({}))
const text = ref('')

const found = computed(() => (positions.value ?? []).filter(({ label }) => includes(text.value, label)))
const exact = computed(() => found.value.find(({ label }) => fold(label) === fold(text.value)))
const options = computed(() => {
  // Enter takes the first, so "Clerk" comes before "Senior clerk".
  const ordered = [...new Set([...(exact.value ? [exact.value] : []), ...found.value])]
  const known = ordered
    .filter(({ id }) => !taken.includes(id))
    .slice(0, SUGGESTED)
    .map(({ id, label, name, department }) => ({ key: id, label, hint: label === name ? department : '' }))
  const typed = text.value.trim()
  const isGone = allowsGone && typed && !found.value.some(({ name }) => fold(name) === fold(typed)) && !exact.value
  return isGone ? [...known, { key: typed, label: typed, hint: t('moves.abolished') }] : known
})
const error = computed(() => {
  if (!positions.value || !text.value.trim() || options.value.length > 0) return undefined
  const [listed] = found.value
  return listed ? t('person.wished', { position: listed.label }) : t('person.noPosition', { name: text.value.trim() })
})

function pick({ key }: { key: number | string }): void {
  text.value = ''
  emit('pick', key)
}
</script>

<template>
  <SuggestField v-model="text" :label :options :error @pick="pick" />
</template>

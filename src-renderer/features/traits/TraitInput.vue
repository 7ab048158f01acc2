<script setup lang="ts">
import type { TraitKind } from '@main/domain/model'
import type { Fault } from '@main/domain/refusal'
import { sayFault, t } from '@renderer/api/words'
import { typedNumber } from '@renderer/ui/numbers'
import { fold, includes } from '@renderer/ui/sorting'
import SuggestField from '@renderer/ui/SuggestField.vue'
import { computed, ref, shallowRef } from 'vue'
import { useTraits } from './store'

export interface TypedTrait {
  readonly name: string
  readonly level?: number
}

/** Adds traits by name, with suggestions. It takes a list too: `Excel: 3; Planning`. */
const props = defineProps<{
  label: string
  kind: TraitKind
  /** The ids of traits to leave out of the suggestions. */
  taken?: readonly number[]
  add: (traits: TypedTrait[]) => Promise<Fault | null>
}>()

const SUGGESTED = 6
const traits = useTraits()
const text = ref('')
const fault = shallowRef<Fault | null>(null)

const typed = computed(() =>
  text.value
    .split(/[;\t]/)
    .filter((item) => item.trim())
    .map((item): TypedTrait => {
      const [, name, level] = /^(.+):\s*(-?\d[\d.,]*)\s*$/.exec(item) ?? []
      return name && level ? { name: name.trim(), level: typedNumber(level) } : { name: item.trim() }
    }),
)

const options = computed((): { key: string | number; label: string; hint?: string; traits: TypedTrait[] }[] => {
  if (typed.value.length > 1)
    return [{ key: 'all', label: t('traits.addSeveral', { count: typed.value.length }), traits: typed.value }]
  const one = typed.value[0]
  const exact =
    one && traits.all.find(({ name, aliases }) => [name, ...aliases].some((known) => fold(known) === fold(one.name)))
  const suggestions = traits.all
    .filter((trait) => trait !== exact && trait.kind === props.kind && !props.taken?.includes(trait.id))
    .filter(({ name, aliases }) => includes(one?.name ?? '', name, ...aliases))
    .slice(0, SUGGESTED)
    .map(({ id, name, aliases }) => ({ key: id, label: name, hint: aliases.join(', '), traits: [{ ...one, name }] }))
  if (!one) return suggestions
  // What was typed comes first, so that Enter never picks a similar trait by accident.
  return [
    { key: 'typed', label: exact?.name ?? one.name, hint: exact ? '' : t('traits.new'), traits: [one] },
    ...suggestions,
  ]
})

/** A column from a spreadsheet is a list, and a second column holds its levels. A text box would run the lines together. */
function onPaste(event: ClipboardEvent): void {
  const lines = (event.clipboardData?.getData('text/plain') ?? '').trim().split(/[\r\n]+/)
  const list = lines.map((line) => line.replace(/\t(?=\d[\d.,]*$)/, ': ')).join('; ')
  if (list === lines[0]) return
  event.preventDefault()
  document.execCommand('insertText', false, list)
}

async function pick({ traits: picked }: { traits: TypedTrait[] }): Promise<void> {
  const before = text.value
  text.value = ''
  fault.value = await props.add(picked)
  if (fault.value && text.value === '') text.value = before
}
</script>

<template>
  <SuggestField
    v-model="text"
    :label
    :options
    :error="fault ? sayFault(fault) : undefined"
    @input="fault = null"
    @paste="onPaste"
    @pick="pick"
  />
</template>

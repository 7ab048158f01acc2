<script setup lang="ts">
import type { Trait, TraitKind } from '@main/domain/model'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { fold, includes } from '@renderer/ui/sorting'
import SuggestField from '@renderer/ui/SuggestField.vue'
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { useTraits } from './store'
import { readingsOf, type TypedTrait } from './typed-traits'

export type { TypedTrait }

/** Adds traits by name, with suggestions. It takes a list too: `Excel 3, Planning`. Where that is unclear, it asks. */
const props = defineProps<{
  label: string
  kind: TraitKind
  /** The ids of traits to leave out of the suggestions. */
  taken?: readonly number[]
  add: (traits: TypedTrait[]) => Promise<Fault | null>
}>()

defineEmits<{ done: [] }>()

const SUGGESTED = 6
const [app, traits] = [useApp(), useTraits()]
const text = ref('')
const fault = shallowRef<Fault | null>(null)

const find = (typed: string): Trait | undefined =>
  traits.all.find(({ name, aliases }) => [name, ...aliases].some((known) => fold(known) === fold(typed)))
const readings = computed(() => readingsOf(text.value, find))
const typed = computed(() => readings.value[0]!)

const withLevel = ({ name, level }: TypedTrait): string =>
  level === undefined ? name : t('typing.atLevel', { name, level })

function inWords(reading: TypedTrait[]): string {
  if (reading.length > 1) return t('typing.several', { count: reading.length, list: reading.map(withLevel).join('; ') })
  const one = reading[0]!
  return one.level === undefined ? t('typing.oneName', { name: one.name }) : withLevel(one)
}

const options = computed((): { key: string | number; label: string; hint?: string; traits: TypedTrait[] }[] => {
  if (typed.value.length > 1)
    return [{ key: 'all', label: t('traits.addSeveral', { count: typed.value.length }), traits: typed.value }]
  const one = typed.value[0]
  const exact = one && find(one.name)
  const suggestions = traits.all
    .filter((trait) => trait !== exact && trait.kind === props.kind && !props.taken?.includes(trait.id))
    .filter(({ name, aliases }) => includes(one?.name ?? '', name, ...aliases))
    .slice(0, SUGGESTED)
    .map(({ id, name, aliases }) => ({ key: id, label: name, hint: aliases.join(', '), traits: [{ ...one, name }] }))
  if (!one) return suggestions
  // What was typed comes first, so that Enter never picks a similar trait by accident.
  return [
    {
      key: 'typed',
      label: withLevel({ ...one, name: exact?.name ?? one.name }),
      hint: exact || one.name.includes(':') ? '' : t('traits.new'),
      traits: [one],
    },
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

/** Levels such as `expert` and `8/10` are read by the importer's parser. */
async function addWithMarks(picked: TypedTrait[]): Promise<Fault | null> {
  const read: TypedTrait[] = []
  for (const one of picked) {
    const hasMark = one.level === undefined && one.name.includes(':')
    const reply = hasMark && (await app.send('candidates.parseTraits', { text: one.name }))
    if (reply && !reply.ok) return reply.error
    read.push(...(reply ? reply.value : [one]))
  }
  return read.length === 0 ? null : props.add(read)
}

const box = useTemplateRef('box')
const asking = ref(false)
watch(text, () => (asking.value = false))

async function commit(picked: TypedTrait[]): Promise<void> {
  const before = text.value
  if (asking.value) box.value?.querySelector('input')?.focus()
  text.value = ''
  fault.value = await addWithMarks(picked)
  if (fault.value && text.value === '') text.value = before
}

async function pick({ key, traits: picked }: { key: string | number; traits: TypedTrait[] }): Promise<void> {
  const isSuggestion = typeof key === 'number'
  if (isSuggestion || readings.value.length === 1) return commit(picked)
  asking.value = true
  await nextTick()
  box.value?.querySelector('button')?.focus()
}
</script>

<template>
  <div ref="box" class="stack">
    <SuggestField
      v-model="text"
      :label
      :options
      :error="fault ? sayFault(fault) : undefined"
      @input="fault = null"
      @paste="onPaste"
      @pick="pick"
      @done="$emit('done')"
    />
    <div v-if="asking" class="callout stack" role="group" :aria-label="t('typing.ask')">
      <strong>{{ t('typing.ask') }}</strong>
      <AppButton v-for="(reading, at) in readings" :key="at" @click="commit(reading)">{{ inWords(reading) }}</AppButton>
    </div>
  </div>
</template>

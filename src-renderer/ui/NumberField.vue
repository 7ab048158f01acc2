<script setup lang="ts">
import type { Fault } from '@main/domain/refusal'
import { editableNumber, typedNumber } from './numbers'
import TextField from './TextField.vue'

/** A TextField for a number. It may be left empty only when `clear` is given. */
const props = defineProps<{
  label: string
  value: number | null
  save: (value: number) => Promise<Fault | null>
  clear?: () => Promise<Fault | null>
}>()

async function saveText(text: string): Promise<Fault | null> {
  if (text.trim() === '' && props.clear) return props.clear()
  const value = typedNumber(text)
  return Number.isNaN(value) ? { code: 'error.number' } : props.save(value)
}
</script>

<template>
  <TextField numeric :label :value="value === null ? '' : editableNumber(value)" :save="saveText" />
</template>

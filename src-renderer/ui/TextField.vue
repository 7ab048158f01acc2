<script setup lang="ts">
import type { Fault } from '@main/domain/refusal'
import { sayFault } from '@renderer/api/words'
import { ref, shallowRef, useId, watch } from 'vue'

/** Edits in place: Enter or leaving the field saves, Escape puts the stored value back, and an error shows below. */
const props = defineProps<{
  label: string
  value: string
  save: (value: string) => Promise<Fault | null>
  hideLabel?: boolean
  placeholder?: string
  unit?: string
  multiline?: boolean
  numeric?: boolean
}>()

const id = useId()
const text = ref(props.value)
const fault = shallowRef<Fault | null>(null)
let sent: string | null = null

function revert(): void {
  text.value = props.value
  fault.value = sent = null
}
watch(() => props.value, revert)

async function commit(): Promise<void> {
  if (text.value === props.value && sent === null) return revert()
  if (text.value === sent) return
  sent = text.value
  fault.value = await props.save(sent)
}

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape' && text.value !== props.value) {
    event.stopPropagation()
    revert()
  } else if (event.key === 'Enter' && !props.multiline && !event.isComposing) {
    event.preventDefault()
    void commit()
  }
}
</script>

<template>
  <div class="field">
    <label :for="id" :class="hideLabel ? 'visually-hidden' : 'muted small'">{{ label }}</label>
    <div class="row">
      <component
        :is="multiline ? 'textarea' : 'input'"
        :id
        :value="text"
        :placeholder
        :class="{ figure: numeric }"
        :inputmode="numeric ? 'decimal' : undefined"
        :data-saved="value"
        :aria-invalid="fault !== null"
        :aria-describedby="fault ? `${id}-fault` : undefined"
        autocomplete="off"
        @input="text = ($event.target as HTMLInputElement).value"
        @blur="commit"
        @keydown="onKey"
      />
      <span v-if="unit" class="muted">{{ unit }}</span>
    </div>
    <p v-if="fault" :id="`${id}-fault`" class="danger small" role="alert">{{ sayFault(fault) }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 3px;
}
input,
textarea {
  width: 100%;
}
input.figure {
  width: 76px;
}
.row span {
  white-space: nowrap;
}
</style>

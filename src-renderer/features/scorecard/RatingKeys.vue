<script setup lang="ts">
import { LEVELS } from '@renderer/features/traits/levels'
import { computed } from 'vue'

/** A key for each level. A digit picks one, and so does a click. Delete, or a click on the chosen one, clears it. */
const { level } = defineProps<{ label: string; level: number | null; words?: readonly string[] }>()
const emit = defineEmits<{ pick: [level: number | null]; step: [by: number] }>()

const tabStop = computed(() => Math.round(level ?? 0))

function onKey(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey, repeat } = event
  if (ctrlKey || metaKey || altKey) return
  const button = event.target as HTMLElement
  const digit = LEVELS.find((one) => String(one) === key)
  if (digit !== undefined) {
    // A key held down would rate every row below.
    if (repeat) return
    emit('pick', digit)
    emit('step', 1)
  } else if (key === 'Delete' || key === 'Backspace') emit('pick', null)
  else if (key === 'ArrowDown' || key === 'ArrowUp') emit('step', key === 'ArrowDown' ? 1 : -1)
  else if (key === 'ArrowRight') (button.nextElementSibling as HTMLElement | null)?.focus()
  else if (key === 'ArrowLeft') (button.previousElementSibling as HTMLElement | null)?.focus()
  else return
  event.preventDefault()
}
</script>

<template>
  <span class="keys" role="group" :aria-label="label" @keydown="onKey">
    <button
      v-for="one in LEVELS"
      :key="one"
      type="button"
      :tabindex="one === tabStop ? 0 : -1"
      :aria-pressed="one === level"
      :title="words?.[one]"
      @click="emit('pick', one === level ? null : one)"
    >
      {{ one }}
    </button>
  </span>
</template>

<style scoped>
.keys {
  display: inline-flex;
  flex: none;
  gap: 3px;
}
button {
  width: 28px;
  height: 28px;
  padding: 0;
  border: 1px solid var(--edge);
  border-radius: 6px;
  background: var(--raised);
  color: var(--muted);
  cursor: pointer;
}
button:hover {
  background: var(--hover);
}
button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 650;
}
</style>

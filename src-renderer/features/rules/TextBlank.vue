<script setup lang="ts">
import { ref, watch } from 'vue'
import { blankText } from './form'

/** Enter or leaving the blank takes what was typed, and Escape puts the value back. */
const { value } = defineProps<{ label: string; value: string | number | null }>()
const emit = defineEmits<{ change: [text: string] }>()
const text = ref('')
const revert = (): unknown => (text.value = blankText(value))
watch(() => blankText(value), revert, { immediate: true })

function commit(): void {
  if (text.value !== blankText(value)) emit('change', text.value)
}
</script>

<template>
  <input
    v-model="text"
    autocomplete="off"
    :aria-label="label"
    :placeholder="label"
    :data-saved="blankText(value)"
    @blur="commit"
    @keydown.enter="commit"
    @keydown.esc="revert"
  />
</template>

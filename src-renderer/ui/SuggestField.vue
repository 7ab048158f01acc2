<script setup lang="ts" generic="Option extends { key: string | number; label: string; hint?: string }">
import { settled } from '@renderer/api/settled'
import { computed, nextTick, ref, useId, watch } from 'vue'

/** A text box with a list of suggestions. The parent supplies them. Enter in an empty box emits `done`. */
const props = defineProps<{
  label: string
  options: readonly Option[]
  /** Keeps the list open and in the flow of the page, as in a dialog. */
  inline?: boolean
  /** Set when the options come from a query: Enter then waits until they match the current text. */
  fetched?: boolean
  error?: string
}>()
const emit = defineEmits<{ pick: [option: Option]; done: [] }>()
const text = defineModel<string>({ required: true })

const id = useId()
const active = ref(0)
const wanted = ref(false)
const open = computed(() => (props.inline || wanted.value) && props.options.length > 0)
watch(text, () => (active.value = 0))

function pick(option: Option | undefined): void {
  if (!option) return
  wanted.value = false
  emit('pick', option)
}

async function onKey(event: KeyboardEvent): Promise<void> {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
  if (step) {
    event.preventDefault()
    if (open.value) active.value = (active.value + step + props.options.length) % props.options.length
    wanted.value = true
    await nextTick()
    document.getElementById(`${id}-${active.value}`)?.scrollIntoView({ block: 'nearest' })
  } else if (event.key === 'Enter' && !event.isComposing) {
    event.preventDefault()
    if (props.fetched) await settled()
    if (open.value || text.value) pick(props.options[active.value])
    else emit('done')
  } else if (event.key === 'Escape' && open.value && !props.inline) {
    event.stopPropagation()
    wanted.value = false
  }
}
</script>

<template>
  <div class="suggest">
    <input
      v-model="text"
      role="combobox"
      autocomplete="off"
      aria-autocomplete="list"
      :aria-label="label"
      :placeholder="label"
      :aria-expanded="open"
      :aria-controls="id"
      :aria-activedescendant="open ? `${id}-${active}` : undefined"
      :aria-invalid="Boolean(error)"
      :aria-describedby="error ? `${id}-error` : undefined"
      @input="wanted = true"
      @click="wanted = true"
      @blur="wanted = false"
      @keydown="onKey"
    />
    <ul v-show="open" :id role="listbox" :aria-label="label" :class="inline ? 'inline' : 'popup'" @mousedown.prevent>
      <li
        v-for="(option, at) in options"
        :id="`${id}-${at}`"
        :key="option.key"
        class="option"
        role="option"
        :aria-selected="at === active"
        @mousemove="active = at"
        @click="pick(option)"
      >
        <span class="grow">{{ option.label }}</span>
        <span v-if="option.hint" class="hint muted small clip">{{ option.hint }}</span>
      </li>
    </ul>
    <p v-if="error" :id="`${id}-error`" class="danger small" role="alert">{{ error }}</p>
  </div>
</template>

<style scoped>
.suggest {
  position: relative;
}
input {
  width: 100%;
}
.popup {
  position: absolute;
  top: calc(var(--control) + 4px);
  right: 0;
  left: 0;
}
.inline {
  margin-top: 8px;
}
.hint {
  max-width: 50%;
}
</style>

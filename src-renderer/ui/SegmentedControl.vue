<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue'

defineProps<{ label: string; options: readonly { value: Value; label: string }[] }>()
const chosen = defineModel<Value>({ required: true })
const name = useId()
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.value">
      <input v-model="chosen" type="radio" :name :value="option.value" />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex-wrap: wrap;
  width: fit-content;
  padding: 3px;
  border-radius: 9px;
  background: var(--hover);
}
label {
  position: relative;
  padding: 4px 12px;
  border-radius: 6px;
  color: var(--muted);
  font-weight: 500;
}
input[type='radio'] {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--raised);
  color: var(--text);
  box-shadow: 0 0 0 1px var(--field-edge);
}
label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
</style>

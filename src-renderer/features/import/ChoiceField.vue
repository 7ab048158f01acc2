<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue'

defineProps<{ label: string; value: Value; options: readonly (readonly [Value, string])[] }>()
defineEmits<{ choose: [value: Value] }>()
const id = useId()
</script>

<template>
  <div class="field">
    <label :for="id" class="muted small">{{ label }}</label>
    <select :id :value @change="$emit('choose', ($event.target as HTMLSelectElement).value as Value)">
      <option v-for="[option, text] in options" :key="option" :value="option">{{ text }}</option>
    </select>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  gap: 2px;
  min-width: 0;
}
</style>

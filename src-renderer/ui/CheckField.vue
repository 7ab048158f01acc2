<script setup lang="ts">
defineProps<{ label: string; hint?: string; hideLabel?: boolean; disabled?: boolean }>()
const checked = defineModel<boolean>({ required: true })
</script>

<template>
  <label class="check">
    <input v-model="checked" type="checkbox" :disabled />
    <span :class="{ 'visually-hidden': hideLabel }">
      {{ label }}
      <span v-if="hint" class="hint muted small">{{ hint }}</span>
    </span>
  </label>
</template>

<style scoped>
.check {
  position: relative;
  display: flex;
  gap: 9px;
  min-width: 24px;
  padding: 3px 0;
  cursor: pointer;
}
input {
  margin-top: 1px;
}
.hint {
  display: block;
}
</style>

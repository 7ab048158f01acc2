<script setup lang="ts">
import { settled } from '@renderer/api/settled'

defineProps<{ label: string; hint?: string; hideLabel?: boolean; disabled?: boolean }>()
const checked = defineModel<boolean>({ required: true })

/** If the app refuses a change, the box goes back to the stored value. */
async function follow({ target }: Event): Promise<void> {
  await settled()
  ;(target as HTMLInputElement).checked = checked.value
}
</script>

<template>
  <label class="check">
    <input v-model="checked" type="checkbox" :disabled @change="follow" />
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

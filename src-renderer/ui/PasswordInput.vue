<script setup lang="ts">
import { Eye, EyeOff } from '@lucide/vue'
import { t } from '@renderer/api/words'
import { ref, useId } from 'vue'
import AppButton from './AppButton.vue'

defineProps<{ label: string; error?: string }>()
const text = defineModel<string>({ required: true })
const [id, shown] = [useId(), ref(false)]
</script>

<template>
  <div class="field">
    <label :for="id" class="muted small">{{ label }}</label>
    <div class="row">
      <input
        :id
        v-model="text"
        class="grow"
        :type="shown ? 'text' : 'password'"
        :aria-invalid="Boolean(error)"
        :aria-describedby="error ? `${id}-error` : undefined"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
      />
      <AppButton
        kind="quiet"
        :icon="shown ? EyeOff : Eye"
        :label="t(shown ? 'password.hide' : 'password.show')"
        @click="shown = !shown"
      />
    </div>
    <p v-if="error" :id="`${id}-error`" class="danger small" role="alert">{{ error }}</p>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
}
</style>

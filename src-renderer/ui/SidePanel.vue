<script setup lang="ts">
import { X } from '@lucide/vue'
import { t } from '@renderer/api/words'
import { onKeyStroke } from '@vueuse/core'
import AppButton from './AppButton.vue'

defineProps<{ title: string; subtitle?: string }>()
const emit = defineEmits<{ close: [] }>()

// Escape works from anywhere on the screen, since the focus usually stays in the list that opened the panel.
onKeyStroke('Escape', ({ defaultPrevented, target }) => {
  const taken = (target as Element).closest('[role=dialog], [role=menu], [type=search]:not(:placeholder-shown)')
  if (!defaultPrevented && !taken) emit('close')
})
</script>

<template>
  <aside class="panel stack loose" :aria-label="title" tabindex="-1">
    <div class="head">
      <div class="grow">
        <h2>{{ title }}</h2>
        <p v-if="subtitle" class="muted">{{ subtitle }}</p>
      </div>
      <slot name="actions" />
      <AppButton kind="quiet" :icon="X" :label="t('action.close')" @click="$emit('close')" />
    </div>
    <slot />
  </aside>
</template>

<style scoped>
.panel {
  position: relative;
  flex: none;
  width: clamp(360px, 28vw, 440px);
  padding: 18px 20px 28px;
  overflow: auto;
  border-left: 1px solid var(--line);
  background: var(--panel);
}
.head {
  display: flex;
  align-items: start;
  margin: 0 -8px -8px 0;
}
h2 {
  padding-top: 5px;
}
@media (width < 900px) {
  .panel {
    position: absolute;
    inset: 0 0 0 auto;
    z-index: 10;
    max-width: 100%;
    box-shadow: var(--shadow);
  }
}
</style>

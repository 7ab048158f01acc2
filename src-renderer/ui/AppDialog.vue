<script setup lang="ts">
import { X } from '@lucide/vue'
import { t } from '@renderer/api/words'
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui'
import AppButton from './AppButton.vue'

/** The content is a form, so a submit button in `actions`, or Enter in a field, emits `submit`. */
const { width = 480 } = defineProps<{ title: string; description?: string; width?: number }>()
defineEmits<{ submit: [] }>()
const open = defineModel<boolean>('open', { required: true })
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent class="dialog" :style="{ width: `${width}px` }">
        <form novalidate @submit.prevent="$emit('submit')">
          <div class="dialog-head">
            <DialogTitle>{{ title }}</DialogTitle>
            <DialogDescription class="muted">{{ description }}</DialogDescription>
          </div>
          <div class="dialog-body stack"><slot /></div>
          <div v-if="$slots.actions" class="dialog-actions row wrap"><slot name="actions" /></div>
          <DialogClose as-child
            ><AppButton class="dialog-close" kind="quiet" :icon="X" :label="t('action.close')"
          /></DialogClose>
        </form>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<!-- Not scoped: the dialog is moved to the end of the page. -->
<style>
.dialog-overlay {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: rgb(10 16 22 / 45%);
}
.dialog {
  position: fixed;
  top: 8vh;
  left: 50%;
  z-index: 21;
  max-width: calc(100vw - 32px);
  border-radius: 14px;
  outline: none;
  background: var(--page);
  box-shadow: var(--shadow);
  translate: -50%;
}
.dialog > form {
  display: flex;
  flex-direction: column;
  max-height: 86vh;
}
.dialog-head {
  padding: 20px 56px 8px 22px;
}
.dialog-body {
  --gap: 14px;
  padding: 6px 22px 22px;
  overflow: auto;
}
.dialog-actions {
  justify-content: end;
  padding: 14px 22px;
  border-top: 1px solid var(--line);
}
.dialog-close {
  position: absolute;
  top: 14px;
  right: 14px;
}
</style>

<script setup lang="ts">
import { X } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { call } from '@renderer/api/client'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'

const app = useApp()
</script>

<template>
  <div class="notices stack" aria-live="polite">
    <div
      v-for="{ id, tone, message } in app.notices"
      :key="id"
      class="notice popup row"
      :class="tone"
      :role="tone === 'error' ? 'alert' : undefined"
    >
      <p class="grow">{{ sayFault(message) }}</p>
      <AppButton kind="quiet" :icon="X" :label="t('action.dismiss')" @click="app.dismiss(id)" />
    </div>
    <div v-if="app.progress" class="notice popup row">
      <p class="grow">{{ t(app.progress.stage) }}</p>
      <progress :value="app.progress.done" :aria-label="t(app.progress.stage)" />
      <AppButton @click="call('app.cancel', {})">{{ t('action.cancel') }}</AppButton>
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  bottom: 52px;
  left: 50%;
  z-index: 40;
  width: min(540px, 100vw - 32px);
  translate: -50%;
  pointer-events: auto;
}
.notice {
  padding: 8px 8px 8px 16px;
  border-left: 4px solid var(--accent);
}
.error {
  border-color: var(--danger);
}
.warning {
  border-color: var(--warn);
}
</style>

<script setup lang="ts">
import { Stamp } from '@lucide/vue'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { sayFault, t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { ref, shallowRef } from 'vue'

defineProps<{ compact?: boolean }>()
const app = useApp()
const open = ref(false)
const name = ref('')
const fault = shallowRef<Fault | null>(null)

async function start(): Promise<void> {
  const approvals = await app.run('approvals.list', {})
  const dated = (withTime: boolean): string =>
    t('approve.name', { date: words.date(new Date().toISOString(), withTime) })
  name.value = dated(approvals?.some((approval) => approval.name === dated(false)) ?? false)
  fault.value = null
  open.value = true
}

async function approve(): Promise<void> {
  fault.value = await app.attempt('approvals.add', { name: name.value })
  open.value = fault.value !== null
}
</script>

<template>
  <AppButton
    :icon="Stamp"
    :disabled="app.workspace?.plan.updating"
    :label="compact ? t('approve.open') : undefined"
    @click="start"
    >{{ compact ? '' : t('approve.open') }}</AppButton
  >
  <AppDialog v-model:open="open" :title="t('approve.title')" :description="t('approve.text')" @submit="approve">
    <label class="stack">
      <span class="muted small">{{ t('word.title') }}</span>
      <input v-model="name" autocomplete="off" :aria-invalid="fault !== null" />
    </label>
    <p v-if="fault" class="danger" role="alert">{{ sayFault(fault) }}</p>
    <template #actions>
      <AppButton @click="open = false">{{ t('action.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit">{{ t('approve.do') }}</AppButton>
    </template>
  </AppDialog>
</template>

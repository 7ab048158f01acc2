<script setup lang="ts">
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import PasswordInput from '@renderer/ui/PasswordInput.vue'
import { ref, shallowRef } from 'vue'
import { useRouter } from 'vue-router'

/** Asks for the password of the protected copy that the user has chosen to open. */
defineProps<{ name: string }>()
const [app, router] = [useApp(), useRouter()]
const [password, busy] = [ref(''), ref(false)]
const fault = shallowRef<Fault | null>(null)

async function unlock(): Promise<void> {
  if (busy.value) return
  busy.value = true
  fault.value = null
  fault.value = await app.attempt('workspace.unlock', { password: password.value })
  busy.value = false
  if (fault.value) return
  await router.replace('/plan')
  app.report({ code: 'protected.opened' }, 'warning')
}

async function giveUp(): Promise<void> {
  if (busy.value) await app.run('app.cancel', {})
  await app.run('workspace.leaveLocked', {})
}
</script>

<template>
  <AppDialog
    open
    :title="t('protected.open')"
    :description="t('protected.open.text', { name })"
    @update:open="giveUp"
    @submit="unlock"
  >
    <PasswordInput v-model="password" :label="t('password.label')" :error="fault ? sayFault(fault) : ''" />
    <template #actions>
      <AppButton @click="giveUp">{{ t('action.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" :disabled="busy">
        {{ t(busy ? 'progress.unlocking' : 'protected.open.do') }}
      </AppButton>
    </template>
  </AppDialog>
</template>

<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import NewPassword from '@renderer/ui/NewPassword.vue'
import { ref } from 'vue'

const open = defineModel<boolean>('open', { required: true })
const app = useApp()
const [password, busy] = [ref<string | null>(), ref(false)]

async function save(): Promise<void> {
  if (!password.value || busy.value) return
  busy.value = true
  if (await app.saveCopy(password.value)) open.value = false
  busy.value = false
}
</script>

<template>
  <AppDialog v-model:open="open" :title="t('protected.save')" :description="t('protected.save.text')" @submit="save">
    <NewPassword v-model="password" required />
    <template #actions>
      <AppButton @click="busy ? app.run('app.cancel', {}) : (open = false)">{{ t('action.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" :disabled="!password || busy">
        {{ t(busy ? 'progress.protecting' : 'protected.save.do') }}
      </AppButton>
    </template>
  </AppDialog>
</template>

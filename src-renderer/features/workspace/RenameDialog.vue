<script setup lang="ts">
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { ref, shallowRef, useId, watch } from 'vue'

const props = defineProps<{ name: string }>()
const open = defineModel<boolean>('open', { required: true })
const [app, faultId] = [useApp(), useId()]
const text = ref('')
const fault = shallowRef<Fault | null>(null)

watch(open, () => {
  text.value = props.name
  fault.value = null
})

async function rename(): Promise<void> {
  fault.value = await app.attempt('settings.update', { name: text.value })
  if (!fault.value) open.value = false
}
</script>

<template>
  <AppDialog
    v-model:open="open"
    :title="t('workspace.rename')"
    :description="t('workspace.rename.text')"
    @submit="rename"
  >
    <div class="stack">
      <input
        v-model="text"
        :aria-label="t('word.title')"
        :data-saved="name"
        :aria-invalid="fault !== null"
        :aria-describedby="fault ? faultId : undefined"
        autocomplete="off"
      />
      <p v-if="fault" :id="faultId" class="danger small" role="alert">{{ sayFault(fault) }}</p>
    </div>
    <template #actions>
      <AppButton @click="open = false">{{ t('action.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit">{{ t('workspace.rename.do') }}</AppButton>
    </template>
  </AppDialog>
</template>

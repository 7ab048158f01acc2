<script setup lang="ts">
import type { Fault } from '@main/domain/refusal'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { ref, shallowRef } from 'vue'
import { usePasting } from './pasting'

const emit = defineEmits<{ pasted: [id: number] }>()
const open = defineModel<boolean>('open', { required: true })
const pasting = usePasting()
const text = ref('')
const fault = shallowRef<Fault | null>(null)

async function submit(): Promise<void> {
  const outcome = await pasting.paste(text.value)
  if (outcome !== null && typeof outcome !== 'number') return void (fault.value = outcome)
  open.value = false
  if (outcome !== null) emit('pasted', outcome)
}
</script>

<template>
  <AppDialog
    v-model:open="open"
    :title="t('scores.paste')"
    :description="t('scores.paste.text')"
    :width="620"
    @submit="submit"
  >
    <textarea
      v-model="text"
      rows="9"
      wrap="off"
      spellcheck="false"
      :aria-label="t('scores.pasted')"
      :aria-invalid="fault !== null"
      @input="fault = null"
    />
    <p v-if="fault" class="danger" role="alert">{{ sayFault(fault) }}</p>
    <template #actions>
      <AppButton @click="open = false">{{ t('action.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" :disabled="text.trim() === ''">{{ t('scores.paste.solve') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
textarea {
  flex: none;
  tab-size: 14;
}
</style>

<script setup lang="ts">
import type { ExportedFile } from '@main/app/core/command'
import type { Reply } from '@main/app/core/dispatch'
import type { PdfSettings } from '@main/app/export/pdf-settings'
import { useApp } from '@renderer/api/app'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import NewPassword from '@renderer/ui/NewPassword.vue'
import { ref, shallowRef, watch } from 'vue'
import PaperChoice from './PaperChoice.vue'
import PdfPreview from './PdfPreview.vue'
import { usePdf } from './store'

/**
 * Previews and saves any PDF, with a choice of paper and a password. The slot holds the document's own options, and
 * the preview is made again whenever `options` changes.
 */
const { make, options } = defineProps<{
  description: string
  options?: object
  make: (settings: PdfSettings & { password?: string }) => Promise<Reply<ExportedFile>>
}>()
const open = defineModel<boolean>('open', { required: true })
const [app, pdf] = [useApp(), usePdf()]
const preview = shallowRef<ExportedFile>()
const password = ref<string | null>()
const [passwordError, previewError, busy] = [ref(''), ref(''), ref(false)]
let [stale, making] = [false, false]

/** One request at a time, so that quick changes do not queue up documents that nobody will see. */
async function refresh(): Promise<void> {
  stale = true
  if (making) return
  making = true
  while (stale && open.value && pdf.settings) {
    stale = false
    const reply = await make(pdf.settings)
    if (stale || !open.value) continue
    preview.value = reply.ok ? reply.value : undefined
    previewError.value = reply.ok ? '' : sayFault(reply.error)
  }
  making = false
}

function follow(isOpen: boolean): void {
  preview.value = undefined
  previewError.value = ''
  // A long document that is no longer wanted would hold up every screen.
  if (!isOpen && making) void app.send('app.cancel', {})
}

async function save(): Promise<void> {
  if (password.value === null || busy.value || !pdf.settings) return
  busy.value = true
  const reply = await make({ ...pdf.settings, password: password.value })
  if (!reply.ok && reply.error.field === 'password') passwordError.value = sayFault(reply.error)
  else if (!reply.ok) app.report(reply.error)
  else if (await app.save(reply.value)) open.value = false
  busy.value = false
}

watch(open, follow)
watch([() => pdf.settings, () => JSON.stringify(options)], refresh)
watch(password, () => (passwordError.value = ''))
</script>

<template>
  <AppDialog v-model:open="open" :title="t('pdf.export')" :description :width="980" @submit="save">
    <div class="panes">
      <div class="choices stack">
        <PaperChoice />
        <slot v-if="pdf.settings" :settings="pdf.settings" />
        <NewPassword v-model="password" :error="passwordError" />
      </div>
      <p v-if="previewError" class="page danger" role="alert">{{ previewError }}</p>
      <PdfPreview v-else class="page" :bytes="preview?.bytes" />
    </div>
    <template #actions>
      <AppButton @click="open = false">{{ t('action.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" :disabled="busy || password === null">{{ t('pdf.save') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: minmax(0, 1fr) / 310px minmax(0, 1fr);
  gap: 16px;
  /* The dialog's greatest height, less its head and its buttons. */
  height: calc(86vh - 172px);
}
.choices {
  --gap: 10px;
  padding: 2px 6px 2px 2px;
  overflow: auto;
  align-content: start;
}
.page {
  grid-column: 2;
}
</style>

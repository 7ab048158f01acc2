<script setup lang="ts">
import { FileInput } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import { isWorkspaceFile, useWorkspaces } from '@renderer/features/workspace/store'
import { useEventListener } from '@vueuse/core'
import { ref } from 'vue'
import { useImport } from './store'

// Takes a file dropped, or a table pasted, anywhere in the app.

defineOptions({ name: 'ImportOverlay' })
const [app, importing, workspaces] = [useApp(), useImport(), useWorkspaces()]
/** Enter and leave fire for every element under the pointer, so they are counted. */
const depth = ref(0)
let pastes = 0

const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false

function take(files: readonly File[]): void {
  if (!files.some(isWorkspaceFile)) void importing.add(files)
  else if (files.length === 1) void workspaces.openDropped(files[0]!)
  else app.report({ code: 'drop.workspaceAlone' })
}

useEventListener('dragenter', (event) => hasFiles(event) && depth.value++)
useEventListener('dragleave', (event) => hasFiles(event) && (depth.value = Math.max(0, depth.value - 1)))
useEventListener('dragover', (event) => hasFiles(event) && event.preventDefault())
useEventListener('drop', (event) => {
  depth.value = 0
  if (event.defaultPrevented || !hasFiles(event)) return
  event.preventDefault()
  take([...event.dataTransfer!.files])
})

useEventListener('paste', (event: ClipboardEvent) => {
  // These handle a paste themselves. A one-name field does not, since it would join a pasted list into one name.
  const own = 'input:not([data-one-name]), textarea, [contenteditable], [role="grid"], dialog, [role="dialog"]'
  if (event.defaultPrevented || !event.clipboardData || (event.target instanceof Element && event.target.closest(own)))
    return
  // A spreadsheet also puts a picture of its cells on the clipboard.
  const text = event.clipboardData.getData('text/plain')
  const isTable = /\S\s*[\r\n]+\s*\S/.test(text.slice(0, 200_000))
  const files = isTable
    ? [new File([text], t('import.pasted', { number: ++pastes }))]
    : [...event.clipboardData.files].filter(({ type }) => !type.startsWith('image/'))
  if (files.length === 0) return
  event.preventDefault()
  take(files)
})
</script>

<template>
  <div v-if="depth > 0" class="veil">
    <p class="row"><FileInput :size="24" aria-hidden="true" />{{ t('import.dropHere') }}</p>
  </div>
</template>

<style scoped>
.veil {
  position: fixed;
  inset: 10px;
  z-index: 50;
  display: grid;
  place-content: center;
  border: 2px dashed var(--accent);
  border-radius: 16px;
  background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
  color: var(--accent-text);
  font-size: 20px;
  font-weight: 600;
  pointer-events: none;
}
</style>

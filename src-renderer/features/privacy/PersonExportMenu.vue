<script setup lang="ts">
import { Braces, FileText } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import SavePdfDialog from '@renderer/features/export/SavePdfDialog.vue'
import AppMenu, { type MenuItem } from '@renderer/ui/AppMenu.vue'
import { computed, ref } from 'vue'

/** The slot holds the button that opens the menu. */
const { candidateId } = defineProps<{ candidateId: number }>()
const app = useApp()
const previewing = ref(false)

async function saveJson(): Promise<void> {
  await app.save(await app.run('privacy.export', { candidateId, format: 'json' }))
}

const items = computed((): MenuItem[] => [
  { label: t('privacy.export.pdf'), icon: FileText, run: () => (previewing.value = true) },
  { label: t('privacy.export.json'), icon: Braces, run: saveJson },
])
</script>

<template>
  <AppMenu :items><slot /></AppMenu>
  <SavePdfDialog
    v-model:open="previewing"
    :description="t('pdf.text.person')"
    :make="({ paper, password }) => app.send('privacy.export', { candidateId, format: 'pdf', paper, password })"
  />
</template>

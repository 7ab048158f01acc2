<script setup lang="ts">
import type { PdfSettings } from '@main/app/export/pdf-settings'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import SegmentedControl from '@renderer/ui/SegmentedControl.vue'
import { usePdf } from './store'

const PAPERS = [
  { value: 'A4', label: 'A4' },
  { value: 'LETTER', label: 'Letter' },
] as const

// Every dialog that saves a PDF has this, so it also fetches the remembered settings.
const [app, pdf] = [useApp(), usePdf()]
void pdf.load()

async function choose(paper: PdfSettings['paper']): Promise<void> {
  const fault = await pdf.remember({ paper })
  if (fault) app.report(fault)
}
</script>

<template>
  <SegmentedControl
    v-if="pdf.settings"
    :model-value="pdf.settings.paper"
    :label="t('pdf.paper')"
    :options="PAPERS"
    @update:model-value="choose"
  />
</template>

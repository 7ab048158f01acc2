<script setup lang="ts">
import { ChevronDown, FileSpreadsheet, FileText } from '@lucide/vue'
import type { Export, Format } from '@main/app/export/spreadsheets'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppMenu, { type MenuItem } from '@renderer/ui/AppMenu.vue'
import { computed } from 'vue'

const props = defineProps<{ what: 'plan' | 'matrix' | 'candidates' | 'positions' | 'rules'; label?: string }>()
const app = useApp()
const save =
  (what: Export, format: Format, withProtected = false) =>
  async () =>
    app.save(await app.run('export.table', { what, format, withProtected }))
const fields = useQuery('fields.list', () => (props.what === 'candidates' ? {} : null))
const offersProtected = computed(() => fields.value?.some((field) => field.protected))

const items = computed((): MenuItem[] => [
  { label: t('export.xlsx'), icon: FileSpreadsheet, run: save(props.what, 'xlsx') },
  { label: t('export.csv'), icon: FileText, run: save(props.what, 'csv') },
  ...(offersProtected.value
    ? [{ label: t('export.withProtected'), icon: FileSpreadsheet, run: save('candidates', 'xlsx', true) }]
    : []),
  ...(props.what === 'candidates' || props.what === 'positions'
    ? [
        { label: t('export.all'), icon: FileSpreadsheet, divided: true, run: save('all', 'xlsx') },
        { label: t('export.blank'), icon: FileSpreadsheet, run: save('template', 'xlsx') },
      ]
    : []),
])
</script>

<template>
  <AppMenu :items>
    <AppButton>{{ label ?? t('export.title') }}<ChevronDown :size="16" aria-hidden="true" /></AppButton>
  </AppMenu>
</template>

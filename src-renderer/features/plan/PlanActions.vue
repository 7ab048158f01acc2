<script setup lang="ts">
import { Ellipsis, FileDown, FileSpreadsheet, FileText, MessageSquareText } from '@lucide/vue'
import type { Format } from '@main/app/export/spreadsheets'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import FeedbackDialog from '@renderer/features/feedback/FeedbackDialog.vue'
import ApproveButton from '@renderer/features/history/ApproveButton.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import AppMenu, { type MenuItem } from '@renderer/ui/AppMenu.vue'
import { computed, ref } from 'vue'
import RulesButton from './RulesButton.vue'

/** With `compact`, the buttons are icons. */
defineProps<{ compact: boolean }>()
defineEmits<{ pdf: [] }>()
const app = useApp()
const feedback = ref(false)
const save = async (format: Format): Promise<boolean> =>
  app.save(await app.run('export.table', { what: 'plan', format }))
const more = computed((): MenuItem[] => [
  { label: t('export.xlsx'), icon: FileSpreadsheet, run: () => save('xlsx') },
  { label: t('export.csv'), icon: FileText, run: () => save('csv') },
  { label: t('feedback.title'), icon: MessageSquareText, divided: true, run: () => (feedback.value = true) },
])
</script>

<template>
  <RulesButton :compact />
  <ApproveButton :compact />
  <AppButton
    kind="primary"
    :icon="FileDown"
    :label="compact ? t('pdf.export') : undefined"
    :disabled="app.workspace?.plan.updating"
    @click="$emit('pdf')"
    >{{ compact ? '' : t('pdf.export') }}</AppButton
  >
  <AppMenu :items="more"><AppButton :icon="Ellipsis" :label="t('plan.moreExports')" /></AppMenu>
  <FeedbackDialog v-if="feedback" v-model:open="feedback" :approval-id="null" />
</template>

<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import LetterheadFields from '@renderer/features/export/LetterheadFields.vue'
import SavePdfDialog from '@renderer/features/export/SavePdfDialog.vue'
import { usePdf } from '@renderer/features/export/store'
import FairnessOption from '@renderer/features/fairness/FairnessOption.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import { computed } from 'vue'

/** Exports an approved plan, or today's for null. */
const { approvalId } = defineProps<{ approvalId: number | null }>()
const open = defineModel<boolean>('open', { required: true })
const [app, { contents }] = [useApp(), usePdf()]
// An approved plan is never solved again, so it cannot say who would step in.
const offered = computed(() =>
  (['reasons', 'backups', 'weights', 'breakdowns', 'method', 'anonymous'] as const).filter(
    (option) => option !== 'backups' || approvalId === null,
  ),
)
</script>

<template>
  <SavePdfDialog
    v-slot="{ settings }"
    v-model:open="open"
    :description="t('pdf.text')"
    :options="contents"
    :make="(given) => app.send('report.plan', { ...given, ...contents, approvalId })"
  >
    <LetterheadFields :settings />
    <div>
      <CheckField v-for="option in offered" :key="option" v-model="contents[option]" :label="t(`pdf.${option}`)" />
      <FairnessOption v-model="contents.fairnessBy" :approval-id />
    </div>
  </SavePdfDialog>
</template>

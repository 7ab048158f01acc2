<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import FairnessOption from '@renderer/features/fairness/FairnessOption.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import SegmentedControl from '@renderer/ui/SegmentedControl.vue'
import { ref } from 'vue'
import { usePlanView } from './store'

/** Exports an approved plan, or today's for null. */
const { approvalId } = defineProps<{ approvalId: number | null }>()
const open = defineModel<boolean>('open', { required: true })
const app = useApp()
const { pdf } = usePlanView()
const busy = ref(false)

async function save(): Promise<void> {
  busy.value = true
  if (await app.save(await app.run('report.plan', { ...pdf, fairnessBy: [...pdf.fairnessBy], approvalId })))
    open.value = false
  busy.value = false
}
</script>

<template>
  <AppDialog v-model:open="open" :title="t('pdf.export')" :description="t('pdf.text')" @submit="save">
    <SegmentedControl
      v-model="pdf.paper"
      :label="t('pdf.paper')"
      :options="[
        { value: 'A4', label: 'A4' },
        { value: 'LETTER', label: 'Letter' },
      ]"
    />
    <div>
      <CheckField
        v-for="option in ['weights', 'breakdowns', 'method', 'anonymous'] as const"
        :key="option"
        v-model="pdf[option]"
        :label="t(`pdf.${option}`)"
      />
      <FairnessOption v-model="pdf.fairnessBy" :approval-id />
    </div>
    <template #actions>
      <AppButton @click="open = false">{{ t('action.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" :disabled="busy">{{ t('pdf.save') }}</AppButton>
    </template>
  </AppDialog>
</template>

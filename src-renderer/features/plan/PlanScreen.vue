<script setup lang="ts">
import { FileDown } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import { ref, shallowRef } from 'vue'
import PairPanel, { type Pair } from './PairPanel.vue'
import PdfDialog from './PdfDialog.vue'
import PlanFigures from './PlanFigures.vue'
import PlanTable from './PlanTable.vue'
import RulesButton from './RulesButton.vue'

const app = useApp()
const totals = useQuery('plan.totals', () => ({}))
const pair = shallowRef<Pair | null>(null)
const exporting = ref(false)
</script>

<template>
  <ScreenLayout :title="t('plan.title')">
    <template #actions>
      <RulesButton />
      <AppButton kind="primary" :icon="FileDown" @click="exporting = true">{{ t('pdf.export') }}</AppButton>
    </template>
    <PlanFigures v-if="totals" :totals />
    <PlanTable v-model="pair" :view="{}" />
    <PdfDialog v-model:open="exporting" :make="(options) => app.run('report.plan', options)" />
    <template #aside><PairPanel v-model="pair" /></template>
  </ScreenLayout>
</template>

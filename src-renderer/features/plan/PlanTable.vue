<script setup lang="ts">
import type { PlanLine } from '@main/app/plan-lines'
import type { Input } from '@renderer/api/client'
import { useRowWindow } from '@renderer/api/window'
import { t, words } from '@renderer/api/words'
import FitBar from '@renderer/ui/FitBar.vue'
import VirtualTable from '@renderer/ui/VirtualTable.vue'
import type { Pair } from './PairPanel.vue'

const props = defineProps<{ view: Input<'plan.lines'> }>()
const selected = defineModel<Pair | null>({ required: true })
const { count, rowAt, show } = useRowWindow('plan.lines', () => props.view)

function select(line: PlanLine): void {
  if (line.kind === 'appointment') selected.value = { candidateId: line.candidateId, positionId: line.positionId }
}
</script>

<template>
  <VirtualTable
    v-if="count"
    :label="t('plan.title')"
    columns="1fr 1fr 150px 1fr"
    :count
    :row-at
    :row-class="({ kind }) => ({ vacancy: 'warning', department: 'heading', appointment: undefined })[kind]"
    @show="show"
    @select="select"
  >
    <template #header>
      <span role="columnheader">{{ t('word.position') }}</span>
      <span role="columnheader">{{ t('plan.appointed') }}</span>
      <span role="columnheader">{{ t('word.fit') }}</span>
    </template>
    <template #default="{ row }">
      <template v-if="row.kind === 'appointment'">
        <span role="gridcell">{{ row.position }}</span>
        <strong role="gridcell">{{ row.candidate }}</strong>
        <span role="gridcell" class="row"><FitBar :share="row.fit / 10_000" />{{ words.fit(row.fit) }}</span>
        <span role="gridcell"
          ><span v-if="row.tie" class="badge">{{ t('firmness.tie') }}</span></span
        >
      </template>
      <template v-else-if="row.kind === 'vacancy'">
        <span role="gridcell">{{ row.position }}</span>
        <span role="gridcell"
          ><span class="badge warn">{{ t('plan.vacant', { count: row.vacant }) }}</span></span
        >
        <span role="gridcell" class="why">{{ words.say(row.why) }}</span>
      </template>
    </template>
  </VirtualTable>
</template>

<style scoped>
.why {
  grid-column: 3 / -1;
}
</style>

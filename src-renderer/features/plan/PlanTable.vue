<script setup lang="ts">
import type { PlanLine } from '@main/app/plan/lines'
import { FULL_FIT } from '@main/domain/constants'
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import { useRowWindow } from '@renderer/api/window'
import { t, words } from '@renderer/api/words'
import FirmnessBadge from '@renderer/features/explain/FirmnessBadge.vue'
import ChoiceBadge from '@renderer/features/moves/ChoiceBadge.vue'
import FitBar from '@renderer/ui/FitBar.vue'
import SortHeader from '@renderer/ui/SortHeader.vue'
import { useSorting } from '@renderer/ui/sorting'
import VirtualTable from '@renderer/ui/VirtualTable.vue'
import { computed } from 'vue'
import { usePlanView, type Pair, type Subject } from './store'

const props = defineProps<{ hasDepartments: boolean }>()
const selected = defineModel<Subject | null>({ required: true })
const [app, view] = [useApp(), usePlanView()]
const sorting = useSorting<'position' | 'candidate' | 'fit'>()
const { count, rows, rowAt, show, result } = useRowWindow('plan.lines', () => ({
  search: view.search,
  show: view.show,
  byDepartment: view.byDepartment && props.hasDepartments,
  sort: sorting.state.key,
  descending: sorting.state.descending,
}))

const plan = computed(() => app.workspace?.plan)
// The last question is answered first.
const ids = computed(() =>
  rows.value.flatMap((line) => (line.kind === 'appointment' ? line.candidateId : [])).reverse(),
)
const firmness = useQuery('plan.firmness', () => ({ ids: ids.value, search: view.asksFirmness }), { lowPriority: true })
const byCandidate = computed(() => new Map(firmness.value?.map((one) => [one.candidateId, one])))

/** Undefined while the loaded firmness is still that of the person's previous position. */
function firmnessOf({ candidateId, positionId }: Pair): Result<'plan.firmness'>[number] | undefined {
  const known = byCandidate.value.get(candidateId)
  return known?.positionId === positionId ? known : undefined
}

function backupOf(pair: Pair): string | undefined {
  const backup = firmnessOf(pair)?.backup
  return backup === null ? t('plan.noBackup') : backup
}

function subjectOf(line: PlanLine): Subject | null {
  if (line.kind === 'department') return null
  return { positionId: line.positionId, candidateId: line.kind === 'appointment' ? line.candidateId : null }
}

function isSelected(line: PlanLine): boolean {
  const own = subjectOf(line)
  return own !== null && own.positionId === selected.value?.positionId && own.candidateId === selected.value.candidateId
}
</script>

<template>
  <p v-if="result?.pending" class="muted">{{ t('rule.pending') }}</p>
  <p v-else-if="count === 0" class="muted">
    {{ view.search || view.show === 'all' ? t('plan.noMatch') : t(`plan.none.${view.show}`) }}
  </p>
  <VirtualTable
    v-else-if="count"
    class="plan"
    :class="{ stale: plan?.updating }"
    :aria-busy="plan?.updating"
    :label="t('plan.title')"
    columns="none"
    :count
    :row-at
    :is-selected
    :row-class="({ kind }) => ({ vacancy: 'warning', department: 'heading', appointment: undefined })[kind]"
    @show="show"
    @select="selected = subjectOf($event) ?? selected"
  >
    <template #header>
      <SortHeader :label="t('word.position')" v-bind="sorting.header('position')" />
      <SortHeader :label="t('plan.appointed')" v-bind="sorting.header('candidate')" />
      <SortHeader :label="t('word.fit')" v-bind="sorting.header('fit', true)" />
      <span role="columnheader">{{ t('plan.firmness') }}</span>
      <span role="columnheader" class="backup">{{ t('plan.backup') }}</span>
    </template>
    <template #default="{ row }">
      <span v-if="row.kind === 'department'" role="gridcell" class="whole">
        <strong>{{ row.name || t('plan.noDepartment') }}</strong>
        <span class="muted small aside">{{ t('plan.xOfY', { x: row.filled, y: row.seats }) }}</span>
      </span>
      <template v-else-if="row.kind === 'appointment'">
        <span role="gridcell">
          {{ row.position }}
          <span v-if="row.seats > 1" class="muted small aside">{{
            t('plan.xOfY', { x: row.seat, y: row.seats })
          }}</span>
        </span>
        <span role="gridcell">
          <strong>{{ row.candidate }}</strong> <span class="id muted small">{{ row.tag }}</span>
          <ChoiceBadge :rank="row.wishRank" />
        </span>
        <span role="gridcell" class="row">
          <FitBar class="bar" :share="row.fit / FULL_FIT" /><span class="figure">{{ words.fit(row.fit) }}</span>
        </span>
        <span role="gridcell">
          <FirmnessBadge v-if="firmnessOf(row)" :firmness="firmnessOf(row)!.firmness" :against-rule="row.againstRule" />
          <span v-else-if="view.asksFirmness" class="muted small">{{ t('rule.firmness.pending') }}</span>
        </span>
        <span role="gridcell" class="backup clip muted" :title="backupOf(row)">{{ backupOf(row) }}</span>
      </template>
      <template v-else>
        <span role="gridcell">{{ row.position }}</span>
        <span role="gridcell"
          ><span class="badge warn">{{ t('plan.vacant', { count: row.vacant }) }}</span></span
        >
        <span role="gridcell" class="why"
          >{{ words.say(row.why) }} <span class="link">{{ t('plan.whatFills') }}</span></span
        >
      </template>
    </template>
  </VirtualTable>
</template>

<style scoped>
.plan {
  container-type: inline-size;
}
.plan :deep(.line) {
  --columns: minmax(0, 5fr) minmax(0, 5fr) 160px 150px minmax(0, 3fr);
}
.plan :deep(.body .heading) {
  min-height: 31px;
}
.stale :deep(.body) {
  color: var(--muted);
}
.link {
  white-space: nowrap;
}
.whole {
  display: flex;
  align-items: baseline;
  gap: 6px;
  grid-column: 1 / -1;
}
.why {
  grid-column: 3 / -1;
}
.aside,
.id {
  margin-left: 4px;
  white-space: nowrap;
}
@container (width < 860px) {
  .plan :deep(.line) {
    --columns: minmax(0, 5fr) minmax(0, 4fr) 92px 128px minmax(0, 3fr);
  }
  .bar {
    display: none;
  }
}
@container (width < 680px) {
  .plan :deep(.line) {
    --columns: minmax(0, 1fr) minmax(0, 1fr) 92px 128px;
  }
  .backup {
    display: none;
  }
}
</style>

<script setup lang="ts">
import type { PlanLine } from '@main/app/plan/lines'
import { useApp } from '@renderer/api/app'
import type { Input, Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import { useRowWindow } from '@renderer/api/window'
import { t, words } from '@renderer/api/words'
import FirmnessBadge from '@renderer/features/explain/FirmnessBadge.vue'
import FitFigure from '@renderer/features/explain/FitFigure.vue'
import ChoiceBadge from '@renderer/features/moves/ChoiceBadge.vue'
import DecideBar from '@renderer/features/overrides/DecideBar.vue'
import TickAll from '@renderer/features/overrides/TickAll.vue'
import { useTicks } from '@renderer/features/overrides/ticks'
import SortHeader from '@renderer/ui/SortHeader.vue'
import { useSorting } from '@renderer/ui/sorting'
import VirtualTable from '@renderer/ui/VirtualTable.vue'
import { computed } from 'vue'
import NothingShown from './NothingShown.vue'
import { usePlanView, type Pair, type Subject } from './store'
import UnplacedPeople from './UnplacedPeople.vue'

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

const filter = (): Input<'plan.shownIds'> => ({ search: view.search, show: view.show })
const ticks = useTicks(filter, () => app.run('plan.shownIds', filter()))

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
  <NothingShown v-if="count === 0" :pending="result!.pending" />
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
    @toggle="$event.kind === 'appointment' && ticks.toggle($event.candidateId)"
    @select="selected = subjectOf($event) ?? selected"
  >
    <template #header>
      <span role="columnheader" class="row"><TickAll :ticks :count="result!.people" :label="t('bulk.tickAll')" /></span>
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
        <span role="gridcell" class="row">
          <input
            type="checkbox"
            tabindex="-1"
            :aria-label="t('bulk.tick', { name: row.candidate })"
            :checked="ticks.ids.has(row.candidateId)"
            @click.stop
            @change="ticks.toggle(row.candidateId)"
          />
        </span>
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
        <FitFigure role="gridcell" :fit="row.fit" />
        <span role="gridcell">
          <FirmnessBadge
            v-if="firmnessOf(row)"
            :firmness="firmnessOf(row)!.firmness"
            :fit="row.fit"
            :against-rule="row.againstRule"
          />
          <span v-else-if="view.asksFirmness" class="muted small">{{ t('rule.firmness.pending') }}</span>
        </span>
        <span role="gridcell" class="backup clip muted" :title="backupOf(row)">{{ backupOf(row) }}</span>
      </template>
      <template v-else>
        <span role="gridcell" class="post">{{ row.position }}</span>
        <span role="gridcell"
          ><span class="badge warn">{{ t('plan.vacant', { count: row.vacant }) }}</span></span
        >
        <span role="gridcell" class="why"
          >{{ words.say(row.why) }} <span class="link">{{ t('plan.whatFills') }}</span></span
        >
      </template>
    </template>
  </VirtualTable>
  <DecideBar v-if="ticks.ids.size > 0" :ticks />
  <UnplacedPeople v-else @ask="selected = $event" />
</template>

<style scoped>
.plan {
  container-type: inline-size;
}
.plan :deep(.line) {
  --columns: 17px minmax(0, 5fr) minmax(0, 5fr) 140px 170px minmax(0, 3fr);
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
.post {
  grid-column: 2;
}
.why {
  grid-column: 4 / -1;
}
.aside,
.id {
  margin-left: 4px;
  white-space: nowrap;
}
@container (width < 860px) {
  .plan :deep(.line) {
    --columns: 17px minmax(0, 5fr) minmax(0, 4fr) 60px 128px minmax(0, 3fr);
  }
  .plan :deep(.bar) {
    display: none;
  }
}
@container (width < 680px) {
  .plan :deep(.line) {
    --columns: 17px minmax(0, 1fr) minmax(0, 1fr) 60px 128px;
  }
  .backup {
    display: none;
  }
}
</style>

<script setup lang="ts">
import { Grid3x3 } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { useRowWindow } from '@renderer/api/window'
import { t } from '@renderer/api/words'
import ExactToggle from '@renderer/features/explain/ExactToggle.vue'
import PairPanel from '@renderer/features/explain/PairPanel.vue'
import ExportMenu from '@renderer/features/export/ExportMenu.vue'
import RulesButton from '@renderer/features/plan/RulesButton.vue'
import type { Pair } from '@renderer/features/plan/store'
import AppButton from '@renderer/ui/AppButton.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import GridHeader from '@renderer/ui/grid/GridHeader.vue'
import { headerWidth } from '@renderer/ui/grid/header-width'
import PersonLabel from '@renderer/ui/PersonLabel.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import { useSelection } from '@renderer/ui/grid/selection'
import { useSorting } from '@renderer/ui/sorting'
import type { CellAddress } from '@renderer/ui/grid/addresses'
import VirtualGrid from '@renderer/ui/grid/VirtualGrid.vue'
import { useMediaQuery } from '@vueuse/core'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import MatrixCell from './MatrixCell.vue'

const COLUMN_STEP = 10
const [app, router] = [useApp(), useRouter()]
const positions = useQuery('positions.list', () => ({}))
const search = ref('')
const sorting = useSorting<string>()
const columns = reactive({ firstColumn: 0, columns: 3 * COLUMN_STEP })
const { count, rowAt, show } = useRowWindow('matrix.rows', () => ({
  ...columns,
  search: search.value,
  sort: sorting.state.key ? { by: 'fitFor' as const, id: Number(sorting.state.key) } : undefined,
  descending: sorting.state.descending,
}))
const missing = computed(() => (['positions', 'candidates'] as const).find((list) => app.workspace?.counts[list] === 0))

function showColumns(first: number, last: number): void {
  columns.firstColumn = Math.max(0, Math.floor(first / COLUMN_STEP) - 1) * COLUMN_STEP
  columns.columns = (Math.ceil(last / COLUMN_STEP) + 1) * COLUMN_STEP - columns.firstColumn
}

const active = shallowRef<CellAddress | null>(null)
const last = (): CellAddress => ({ row: (count.value ?? 0) - 1, column: (positions.value?.length ?? 0) - 1 })
const selection = useSelection(active, last, { multiple: false })
const pair = shallowRef<Pair | null>(null)

/** A panel in a small window leaves no room for the whole toolbar. */
const isSmallWindow = useMediaQuery('(width < 1250px)')
const compact = computed(() => isSmallWindow.value && pair.value !== null)

function open({ row, column }: CellAddress): void {
  const [candidate, position] = [rowAt(row), positions.value?.[column]]
  if (candidate && position) pair.value = { candidateId: candidate.id, positionId: position.id }
}
watch(active, (cell) => cell && pair.value && open(cell))
watch([search, sorting.state], () => (active.value = null))
</script>

<template>
  <ScreenLayout :title="t('matrix.title')">
    <template v-if="!missing" #actions>
      <SearchBox v-model="search" :class="{ short: compact }" :label="t('candidates.search')" />
      <RulesButton :compact />
      <ExportMenu v-if="!compact" what="matrix" />
    </template>
    <EmptyState v-if="missing" :icon="Grid3x3" :title="t('matrix.empty')" :text="t('matrix.empty.text')">
      <AppButton kind="primary" @click="router.push(`/${missing}`)">{{ t(`guide.${missing}.go`) }}</AppButton>
    </EmptyState>
    <p v-else-if="count === 0" class="muted">{{ t('list.noMatch') }}</p>
    <template v-else-if="count && positions">
      <VirtualGrid
        :selection
        :label="t('matrix.title')"
        :rows="count"
        :columns="positions.length"
        :column-width="positions.length > 6 ? headerWidth(positions.map(({ label }) => ({ name: label }))) : 150"
        :row-at
        @show-rows="show"
        @show-columns="showColumns"
        @open="open"
      >
        <template #corner
          ><span class="corner">{{ t('word.candidate') }}</span></template
        >
        <template #columnHeader="{ column }">
          <GridHeader
            v-for="{ id, label, seats, filled } in positions.slice(column, column + 1)"
            :key="id"
            :label
            v-bind="sorting.header(String(id), true)"
          >
            <span v-if="filled < seats" class="badge warn">{{ t('plan.vacant', { count: seats - filled }) }}</span>
            <span v-else>{{ t('plan.seats', { count: seats }) }}</span>
          </GridHeader>
        </template>
        <template #rowHeader="{ row }"><PersonLabel :name="row.name" :tag="row.tag" /></template>
        <template #default="{ row, column }">
          <MatrixCell
            :fit="row.fits[column - row.firstColumn]"
            :appointed="row.appointedIn === column"
            :pinned="row.pinned"
            :shortlisted="row.shortlisted.includes(column)"
          />
        </template>
      </VirtualGrid>
      <p class="legend muted small">{{ t('matrix.legend') }} <ExactToggle /></p>
    </template>
    <template #aside><PairPanel v-model="pair" /></template>
  </ScreenLayout>
</template>

<style scoped>
.search.short {
  width: 170px;
}
.corner {
  align-self: end;
  padding-bottom: 4px;
}
.badge {
  padding: 0 7px;
  white-space: nowrap;
}
.legend {
  margin-top: -4px;
  padding-bottom: 10px;
}
</style>

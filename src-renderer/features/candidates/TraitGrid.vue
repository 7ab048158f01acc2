<script setup lang="ts">
import { MAX_LEVEL } from '@main/domain/constants'
import { useApp } from '@renderer/api/app'
import { t, words } from '@renderer/api/words'
import { useTraits } from '@renderer/features/traits/store'
import AddField from '@renderer/ui/AddField.vue'
import GridHeader from '@renderer/ui/grid/GridHeader.vue'
import { headerWidth } from '@renderer/ui/grid/header-width'
import PersonLabel from '@renderer/ui/PersonLabel.vue'
import { useSelection } from '@renderer/ui/grid/selection'
import { useSorting } from '@renderer/ui/sorting'
import type { CellAddress } from '@renderer/ui/grid/addresses'
import VirtualGrid from '@renderer/ui/grid/VirtualGrid.vue'
import { useElementSize } from '@vueuse/core'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { onPeopleAdded } from './added'
import { useTraitCells } from './trait-cells'
import { useSteadyRows } from './steady-rows'
import { useCandidates } from './store'

const [app, candidates, traits] = [useApp(), useCandidates(), useTraits()]
const columns = computed(() =>
  traits.all.toSorted((a, b) => Number(a.kind === 'negative') - Number(b.kind === 'negative')),
)
const sorting = useSorting<string>()
const filter = computed(() => {
  const { key, descending } = sorting.state
  const sort =
    key === null ? undefined : key === 'name' ? { by: 'name' as const } : { by: 'level' as const, id: Number(key) }
  return { ...candidates.filter, sort, descending }
})
const { ids, count, rowAt, show } = useSteadyRows(filter)

const grid = useTemplateRef('grid')
const { width } = useElementSize(() => grid.value?.element)
/** Beside a panel, long headers give way so that at least three columns stay in view. */
const [NAMES_WIDTH, NARROWEST, IN_VIEW] = [190, 96, 3.5]
const columnWidth = computed(() =>
  Math.min(headerWidth(columns.value), Math.max(NARROWEST, Math.floor((width.value - NAMES_WIDTH) / IN_VIEW))),
)
const active = shallowRef<CellAddress | null>(null)
const selection = useSelection(active, () => ({ row: (count.value ?? 0) - 1, column: columns.value.length - 1 }))
const source = useTraitCells({
  selected: selection.area,
  candidateIds: ids,
  traitIds: computed(() => columns.value.map(({ id }) => id)),
  rowAt,
})
onPeopleAdded(
  () =>
    sorting.state.key ?? (document.activeElement?.closest('[role=grid]') || grid.value?.moveBy(Infinity, -Infinity)),
)
watch(filter, () => (active.value = null))
</script>

<template>
  <p v-if="count === 0" class="muted grow">{{ t('list.noMatch') }}</p>
  <p v-else-if="columns.length === 0" class="muted grow">{{ t('grid.empty') }}</p>
  <VirtualGrid
    v-else-if="count"
    ref="grid"
    :selection
    :label="t('candidates.view.grid')"
    :rows="count"
    :columns="columns.length"
    :column-width
    :row-at
    :source
    @show-rows="show"
    @focus="active ??= { row: 0, column: 0 }"
  >
    <template #corner><GridHeader class="corner" :label="t('word.name')" v-bind="sorting.header('name')" /></template>
    <template #columnHeader="{ column }">
      <GridHeader :label="columns[column]!.name" v-bind="sorting.header(String(columns[column]!.id), true)">
        <span v-if="columns[column]!.kind === 'negative'" class="danger">{{ t('grid.negative') }}</span>
      </GridHeader>
    </template>
    <template #rowHeader="{ row }"><PersonLabel :name="row.name" :tag="row.tag" /></template>
    <template #default="{ row, column }">
      <span
        class="level"
        :class="columns[column]!.kind"
        :style="{ '--share': `${((row.levels[columns[column]!.id] ?? 0) / MAX_LEVEL) * 70}%` }"
      >
        {{ columns[column]!.id in row.levels ? words.number(row.levels[columns[column]!.id]!) : '' }}
      </span>
    </template>
  </VirtualGrid>
  <div class="foot row wrap">
    <p class="help muted small">{{ t('grid.help') }}</p>
    <AddField :label="t('grid.addTrait')" :add="(name) => app.attempt('traits.add', { name, kind: 'positive' })" />
  </div>
</template>

<style scoped>
.level {
  display: block;
  height: 100%;
  line-height: calc(var(--row) - 2px);
  text-align: center;
  border-radius: 4px;
  background: color-mix(in srgb, var(--heat) var(--share), var(--panel));
  font-variant-numeric: tabular-nums;
}
.negative {
  background: color-mix(in srgb, var(--danger) calc(var(--share) / 2.5), var(--panel));
}
.corner {
  align-items: start;
}
.foot {
  padding-bottom: 10px;
}
.help {
  flex: 1 1 300px;
}
</style>

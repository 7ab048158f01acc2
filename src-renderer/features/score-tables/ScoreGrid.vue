<script setup lang="ts">
import type { ScoreTable } from '@main/domain/model'
import type { TableSolution } from '@main/domain/score-tables/solution'
import { HEADER, type CellAddress } from '@renderer/ui/grid/addresses'
import { useSelection } from '@renderer/ui/grid/selection'
import type { CellSource, Texts } from '@renderer/ui/grid/source'
import VirtualGrid from '@renderer/ui/grid/VirtualGrid.vue'
import { computed, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { gridCells } from './grid-cells'
import { scoreSource } from './score-source'
import ScoreCell from './ScoreCell.vue'

/** The table as a spreadsheet. The headers hold its labels, and the last row and column its quantities. */
const props = defineProps<{
  table: ScoreTable
  solution: TableSolution | null
  blank: boolean
  enter: (address: CellAddress, texts: Texts) => Promise<boolean>
}>()
const emit = defineEmits<{ replace: [text: string]; cancel: [] }>()

const grid = useTemplateRef('grid')
const last = computed(() => ({ row: props.table.supply.length, column: props.table.seats.length }))
const counted = computed(() => props.table.supply.some((count) => count > 1))
const cellAt = computed(() => gridCells(props.table, props.solution))
const selection = useSelection(shallowRef({ row: 0, column: 0 }), () => last.value, { headers: true })

/** A paste replaces the table if it goes into the corner, or if a block with labels goes into a blank table. */
function isWholeTable(text: string, texts: Texts): boolean {
  const { top, left } = selection.area.value
  if (top === HEADER && left === HEADER) return true
  return props.blank && top <= 0 && left <= 0 && texts.length > 1 && /[\t,;]/.test(text) && /\p{L}{2}/u.test(text)
}

const source: CellSource = {
  ...scoreSource({
    last: () => last.value,
    cellAt: (address) => cellAt.value(address),
    enter: (address, texts) => props.enter(address, texts),
  }),
  onCancel: () => emit('cancel'),
  interceptPaste(text, texts) {
    if (!isWholeTable(text, texts)) return false
    emit('replace', text)
    return true
  },
}

function show(address: CellAddress): void {
  selection.select(address)
  grid.value?.reveal(address)
}

// The table that holds a new row may not have arrived yet, so the cell is selected again when it has.
let wanted: CellAddress | null = null
function goTo(address: CellAddress): void {
  wanted = address
  show(address)
  grid.value?.focus()
}
watch(
  last,
  () => {
    if (wanted) show(wanted)
    wanted = null
  },
  { flush: 'post' },
)
onMounted(() => props.blank && grid.value?.focus())
defineExpose({ area: selection.area, goTo, editing: computed(() => grid.value?.editing) })
</script>

<template>
  <VirtualGrid
    ref="grid"
    ruled
    :selection
    :source
    :label="table.name"
    :rows="last.row + 1"
    :columns="last.column + 1"
    :column-width="counted ? 164 : 124"
    :row-at="(index: number) => ({ index })"
  >
    <template #columnHeader="{ column }">
      <ScoreCell class="head" :cell="cellAt({ row: HEADER, column })" :blank :counted />
    </template>
    <template #rowHeader="{ row }">
      <ScoreCell :cell="cellAt({ row: row.index, column: HEADER })" :blank :counted />
    </template>
    <template #default="{ row, column }">
      <ScoreCell
        :class="{ edge: row.index === last.row || column === last.column }"
        :cell="cellAt({ row: row.index, column })"
        :blank
        :counted
      />
    </template>
  </VirtualGrid>
</template>

<style scoped>
.edge {
  background: var(--rail);
}
.head {
  justify-content: end;
  font-size: 12.5px;
}
.content.head :deep(.text) {
  display: -webkit-box;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  line-height: 1.2;
  white-space: normal;
}
</style>

<script setup lang="ts">
import type { ScoreTable } from '@main/domain/model'
import type { TableSolution } from '@main/domain/score-tables/solution'
import { t } from '@renderer/api/words'
import { useSelection } from '@renderer/ui/grid/selection'
import { inArea, type CellAddress } from '@renderer/ui/grid/addresses'
import { useElementSize, useEventListener, useScroll } from '@vueuse/core'
import { computed, onMounted, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { gridCells } from './grid-cells'
import { useGridEditing } from './grid-editing'
import ScoreCell from './ScoreCell.vue'

/** The table as a spreadsheet, with frozen labels. Only the cells in view are drawn. */
const props = defineProps<{
  table: ScoreTable
  solution: TableSolution | null
  blank: boolean
  enter: (address: CellAddress, texts: string[][]) => Promise<boolean>
}>()
const emit = defineEmits<{ replace: [text: string]; cancel: [] }>()

const [HEIGHT, LABEL_WIDTH] = [36, 170]
const id = useId()
const sheet = useTemplateRef('sheet')
const last = computed(() => ({ row: props.table.supply.length + 1, column: props.table.seats.length + 1 }))
const counted = computed(() => props.table.supply.some((count) => count > 1))
const width = computed(() => (counted.value ? 164 : 124))
const cellAt = computed(() => gridCells(props.table, props.solution))
/** Row and column 0 hold the labels, and the last ones hold the quantities. */
const active = shallowRef<CellAddress>({ row: 1, column: 1 })
const selection = useSelection(active, () => last.value)
const { farCorner, area, select } = selection

const focus = (): void => (entry.value ? sheet.value?.querySelector('input') : sheet.value)?.focus()
const { entry, begin, commit, onKey, onCopy, onPaste } = useGridEditing({
  active,
  selection,
  focus,
  cellAt: (address) => cellAt.value(address),
  enter: (address, texts) => props.enter(address, texts),
  cancelled: () => emit('cancel'),
  replaced(text, cells) {
    const { top, left } = area.value
    const intoBlank =
      props.blank && top <= 1 && left <= 1 && cells.length > 1 && /[\t,;]/.test(text) && /\p{L}{2}/u.test(text)
    const whole = intoBlank || (top === 0 && left === 0)
    if (whole) emit('replace', text)
    return whole
  },
})
// A browser sends these to the page, not to a focused element that holds no text.
useEventListener(document, ['copy', 'cut'], (event) => document.activeElement === sheet.value && onCopy(event))
useEventListener(
  document,
  'paste',
  (event) => [sheet.value, document.body].includes(document.activeElement as HTMLElement) && onPaste(event),
)

const [scroll, size] = [useScroll(sheet), useElementSize(sheet)]
function inView(offset: number, extent: number, step: number, end: number, kept: number[]): number[] {
  const first = Math.max(1, Math.floor(offset / step) - 1)
  const lines = Array.from({ length: Math.ceil(extent / step) + 4 }, (_, at) => first + at).filter(
    (line) => line <= end,
  )
  return [...new Set([0, ...kept, ...lines])].sort((a, b) => a - b)
}
const rows = computed(() =>
  inView(scroll.y.value, size.height.value, HEIGHT, last.value.row, [active.value.row, farCorner.value.row]),
)
const columns = computed(() =>
  inView(scroll.x.value, size.width.value, width.value, last.value.column, [
    active.value.column,
    farCorner.value.column,
  ]),
)
const leftOf = (column: number): number => LABEL_WIDTH + (column - 1) * width.value

watch(
  [() => farCorner.value.row, () => farCorner.value.column, entry],
  () => sheet.value?.querySelector('.farCorner')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  { flush: 'post' },
)

const isActive = (row: number, column: number): boolean => row === active.value.row && column === active.value.column

function onPointer(event: MouseEvent, address: CellAddress): void {
  if (event.buttons !== 1 || event.target instanceof HTMLInputElement) return
  const dragging = event.type === 'mouseenter'
  if (dragging && document.activeElement !== sheet.value) return
  commit()
  select(address, dragging || event.shiftKey)
}

// The table that holds a new row may not have arrived yet.
let wanted: CellAddress | null = null
function goTo(address: CellAddress): void {
  wanted = address
  select(address)
  focus()
}
watch(last, () => {
  if (wanted) select(wanted)
  wanted = null
})
onMounted(() => props.blank && focus())
defineExpose({ area, goTo, editing: computed(() => entry.value !== null) })
</script>

<template>
  <div
    ref="sheet"
    class="sheet"
    role="grid"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="table.name"
    :aria-rowcount="last.row + 1"
    :aria-colcount="last.column + 1"
    :aria-activedescendant="id"
    :style="{ '--height': `${HEIGHT}px`, '--width': `${width}px`, '--labels': `${LABEL_WIDTH}px` }"
    @keydown="onKey"
  >
    <div
      class="canvas"
      role="rowgroup"
      :style="{ width: `${leftOf(last.column + 1)}px`, height: `${(last.row + 1) * HEIGHT}px` }"
    >
      <div
        v-for="row in rows"
        :key="row"
        class="line"
        role="row"
        :class="{ head: row === 0 }"
        :aria-rowindex="row + 1"
        :style="{ top: `${row * HEIGHT}px` }"
      >
        <div
          v-for="column in columns"
          :id="isActive(row, column) ? id : undefined"
          :key="column"
          class="cell"
          :class="{
            side: column === 0,
            edge: row === last.row || column === last.column,
            active: isActive(row, column),
            farCorner: row === farCorner.row && column === farCorner.column,
          }"
          :role="row === 0 && column > 0 ? 'columnheader' : column === 0 && row > 0 ? 'rowheader' : 'gridcell'"
          :aria-colindex="column + 1"
          :aria-selected="inArea(area, row, column)"
          :style="{ left: `${column === 0 ? 0 : leftOf(column)}px` }"
          @mousedown="onPointer($event, { row, column })"
          @mouseenter="onPointer($event, { row, column })"
          @dblclick="entry || begin()"
        >
          <input
            v-if="entry && isActive(row, column)"
            v-model="entry.text"
            :aria-label="t('scores.cell')"
            autocomplete="off"
            @blur="commit"
          />
          <ScoreCell v-else :cell="cellAt({ row, column })" :blank :counted />
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.sheet {
  flex: 0 1 auto;
  align-self: start;
  max-width: 100%;
  min-height: calc(3 * var(--height));
  overflow: auto;
  border: 1px solid var(--edge);
  border-radius: 6px;
  outline: none;
  scroll-padding: var(--height) 0 0 var(--labels);
  user-select: none;
}
@media (height < 600px) {
  .sheet {
    flex: none;
    max-height: 70vh;
  }
}
.canvas {
  position: relative;
}
.line {
  position: absolute;
  width: 100%;
  height: var(--height);
}
.head {
  position: sticky;
  z-index: 3;
}
.cell {
  position: absolute;
  top: 0;
  width: var(--width);
  height: 100%;
  border: solid var(--line);
  border-width: 0 1px 1px 0;
  background: var(--page);
  cursor: cell;
}
.side {
  position: sticky;
  z-index: 2;
  width: var(--labels);
}
.head .cell,
.side,
.edge {
  background: var(--rail);
}
.head .cell:not(.side) > div {
  justify-content: end;
  font-size: 12.5px;
}
.head :deep(.text) {
  display: -webkit-box;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  line-height: 1.2;
  white-space: normal;
}
.cell[aria-selected='true']::after {
  position: absolute;
  inset: 0;
  border: 1px solid var(--field-edge);
  background: color-mix(in srgb, var(--text) 6%, transparent);
  content: '';
  pointer-events: none;
}
.sheet:focus-within .active::after {
  border: 2px solid var(--text);
  background: none;
  box-shadow: inset 0 0 0 1px var(--page);
}
input {
  width: 100%;
  height: 100%;
  border: 0;
  border-radius: 0;
}
</style>

<script setup lang="ts" generic="Row">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, reactive, useId, useTemplateRef, watch } from 'vue'
import { useFewPerFrame } from './few-per-frame'
import type { Selection } from './selection'
import { inArea, type CellAddress } from './addresses'

/** A sheet of any size with frozen headers, virtual both ways. Arrow keys move the active cell. */
const props = defineProps<{
  label: string
  rows: number
  columns: number
  columnWidth: number
  selection: Selection
  rowAt: (index: number) => Row | undefined
}>()
const emit = defineEmits<{
  showRows: [first: number, last: number]
  showColumns: [first: number, last: number]
  open: [address: CellAddress]
}>()
defineSlots<{
  corner(): unknown
  columnHeader(props: { column: number }): unknown
  rowHeader(props: { row: Row }): unknown
  default(props: { row: Row; column: number; active: boolean }): unknown
}>()
const { active, multiple, farCorner, area, select, handleKey } = props.selection

const [ROW_HEIGHT, HEADER_HEIGHT, HEADER_WIDTH] = [36, 62, 190]
const NEW_CELLS_PER_FRAME = 150
const id = useId()
const scroller = useTemplateRef('scroller')

// One listener reads both offsets. With one for each axis, the sheet would be drawn twice in a frame.
const scrolled = reactive({ left: 0, top: 0 })
const onScroll = (): unknown =>
  Object.assign(scrolled, { left: scroller.value!.scrollLeft, top: scroller.value!.scrollTop })

const axis = (
  horizontal: boolean,
  count: () => number,
  size: () => number,
  header: number,
): ReturnType<typeof useVirtualizer<HTMLElement, Element>> =>
  useVirtualizer<HTMLElement, Element>(
    computed(() => ({
      horizontal,
      count: count(),
      estimateSize: size,
      getScrollElement: () => scroller.value,
      observeElementOffset: (_: unknown, tell: (offset: number, scrolling: boolean) => void) =>
        watch(
          () => scrolled[horizontal ? 'left' : 'top'],
          (offset) => tell(offset, false),
          { flush: 'sync' },
        ),
      overscan: horizontal ? 1 : 3,
      paddingStart: header,
      scrollPaddingStart: header,
    })),
  )
const down = axis(
  false,
  () => props.rows,
  () => ROW_HEIGHT,
  HEADER_HEIGHT,
)
const across = axis(
  true,
  () => props.columns,
  () => props.columnWidth,
  HEADER_WIDTH,
)
const rowItems = computed(() => down.value.getVirtualItems())
const columnItems = computed(() => across.value.getVirtualItems())
const drawnRows = useFewPerFrame(
  () =>
    rowItems.value.flatMap(({ index, start }) => {
      const row = props.rowAt(index)
      return row ? { index, start, row } : []
    }),
  () => Math.ceil(NEW_CELLS_PER_FRAME / (columnItems.value.length || 1)),
)
/** Cells flow after a gap for the columns out of view: positioning each would give the browser a layer per cell. */
const skipped = computed(() => ({ marginLeft: `${(columnItems.value[0]?.start ?? HEADER_WIDTH) - HEADER_WIDTH}px` }))

const ends = (items: readonly { index: number }[]): [number, number] => [items[0]?.index ?? 0, items.at(-1)?.index ?? 0]
watch(rowItems, (items) => emit('showRows', ...ends(items)))
watch(columnItems, (items) => emit('showColumns', ...ends(items)))
watch(
  () => props.columnWidth,
  () => across.value.measure(),
)

const isActive = (row: number, column: number): boolean => active.value?.row === row && active.value.column === column
const activeInView = computed(
  () =>
    drawnRows.value.some(({ index }) => index === active.value?.row) &&
    columnItems.value.some(({ index }) => index === active.value?.column),
)

function reveal({ row, column }: CellAddress): void {
  down.value.scrollToIndex(row)
  across.value.scrollToIndex(column)
}

function moveBy(rows: number, columns: number): void {
  const { row = -1, column = -1 } = active.value ?? {}
  select({ row: row + rows, column: column + columns })
  reveal(active.value!)
}

function onKey(event: KeyboardEvent): void {
  if (handleKey(event)) reveal(event.shiftKey ? farCorner.value : active.value!)
  else if (event.key === 'Enter' && active.value) emit('open', active.value)
  else return
  event.preventDefault()
}

/** Whether the button went down on a cell or a name. */
let dragging = false

// One handler serves all cells, which keeps scrolling cheap.
function onMouse({ type, target, buttons, shiftKey }: MouseEvent): void {
  const cell = (target as Element).closest(multiple ? '.line > div' : '[role=gridcell]')
  if (type !== 'mouseover' || buttons !== 1) dragging = type === 'mousedown' && buttons === 1 && cell !== null
  if (!cell || (multiple ? !dragging : type !== 'click')) return
  const address = { row: Number(cell.parentElement!.ariaRowIndex) - 2, column: Number(cell.ariaColIndex) - 2 }
  select(address, type === 'mouseover' || shiftKey)
  if (type === 'click') emit('open', address)
  // A name selects its whole row.
  else if (type === 'mousedown' && address.column < 0) select({ row: address.row, column: Infinity }, true)
}

defineExpose({ moveBy, reveal })
</script>

<template>
  <div
    ref="scroller"
    class="sheet"
    role="grid"
    tabindex="0"
    :aria-label="label"
    :aria-multiselectable="multiple"
    :aria-rowcount="rows + 1"
    :aria-colcount="columns + 1"
    :aria-activedescendant="activeInView ? id : undefined"
    :style="{
      '--cell': `${columnWidth}px`,
      '--row': `${ROW_HEIGHT}px`,
      '--top': `${HEADER_HEIGHT}px`,
      '--side': `${HEADER_WIDTH}px`,
    }"
    @scroll.passive="onScroll"
    @keydown.self="onKey"
    @mousedown="onMouse"
    @mouseover="onMouse"
    @click="onMouse"
  >
    <div
      class="canvas"
      role="rowgroup"
      :style="{ width: `${across.getTotalSize()}px`, height: `${down.getTotalSize()}px` }"
    >
      <div class="top" role="row" aria-rowindex="1">
        <div class="side" role="columnheader" aria-colindex="1"><slot name="corner" /></div>
        <div
          v-for="({ index }, nth) in columnItems"
          :key="index"
          class="cell"
          role="columnheader"
          :aria-colindex="index + 2"
          :style="nth === 0 ? skipped : undefined"
        >
          <slot name="columnHeader" :column="index" />
        </div>
      </div>
      <div
        v-for="{ index: at, start: top, row } in drawnRows"
        :key="at"
        class="line"
        role="row"
        :aria-rowindex="at + 2"
        :style="{ top: `${top}px` }"
      >
        <div class="side" role="rowheader" aria-colindex="1"><slot name="rowHeader" :row /></div>
        <div
          v-for="({ index }, nth) in columnItems"
          :id="isActive(at, index) ? id : undefined"
          :key="index"
          class="cell"
          role="gridcell"
          :aria-colindex="index + 2"
          :style="nth === 0 ? skipped : undefined"
          :aria-selected="inArea(area, at, index)"
        >
          <slot :row :column="index" :active="isActive(at, index)" />
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.sheet {
  flex: 1;
  min-height: 220px;
  overflow: auto;
  background: var(--page);
  contain: strict;
}
.sheet:focus-visible[aria-activedescendant] {
  outline: none;
}
.canvas {
  position: relative;
}
.top {
  position: sticky;
  top: 0;
  z-index: 3;
  display: flex;
  height: var(--top);
  background: var(--page);
  color: var(--muted);
  font-size: 12.5px;
  font-weight: 600;
}
.line {
  position: absolute;
  display: flex;
  width: 100%;
  height: var(--row);
}
.side {
  position: sticky;
  left: 0;
  z-index: 2;
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
  width: var(--side);
  height: 100%;
  padding-right: 10px;
  background: var(--page);
}
.cell {
  flex: none;
  width: var(--cell);
  height: 100%;
  padding: 1px;
}
.line .cell {
  cursor: pointer;
}
[aria-multiselectable='true'] .line .cell {
  cursor: cell;
  user-select: none;
}
.cell[aria-selected='true'] {
  position: relative;
}
.cell[aria-selected='true']::after {
  position: absolute;
  inset: 0;
  border: 1px solid var(--field-edge);
  border-radius: 5px;
  background: color-mix(in srgb, var(--text) 10%, transparent);
  content: '';
  pointer-events: none;
}
/* Only the active cell has an id. */
.cell[id]::after {
  border: 2px dashed var(--text);
  background: none;
}
.sheet:focus .cell[id]::after {
  border-style: solid;
}
</style>

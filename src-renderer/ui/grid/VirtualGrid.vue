<script setup lang="ts" generic="Row">
import { computed, nextTick, reactive, useId, useTemplateRef, watch } from 'vue'
import { HEADER, inArea, type CellAddress } from './addresses'
import { useAxis } from './axis'
import CellInput from './CellInput.vue'
import { useGridEditor } from './editor'
import { useFewPerFrame } from './few-per-frame'
import type { Selection } from './selection'
import type { CellSource } from './source'

/** A grid of any size with frozen headers. Only the cells in view are drawn. With a `source` it can be edited. */
const props = defineProps<{
  label: string
  rows: number
  columns: number
  columnWidth: number
  selection: Selection
  /** Undefined while the row is loading. */
  rowAt: (index: number) => Row | undefined
  source?: CellSource
  /** Lines between the cells and a header of one row's height, instead of tiles. */
  ruled?: boolean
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
  default(props: { row: Row; column: number }): unknown
}>()
const { active, multiple, headers, farCorner, area, select } = props.selection

const ROW_HEIGHT = 36
const [HEADER_HEIGHT, HEADER_WIDTH] = props.ruled ? [ROW_HEIGHT, 170] : [62, 190]
const NEW_CELLS_PER_FRAME = 150
const id = useId()
const scroller = useTemplateRef('scroller')
const input = (): HTMLInputElement | null => scroller.value?.querySelector('input[data-typing]') ?? null

const editor =
  props.source &&
  useGridEditor(props.source, props.selection, { element: () => scroller.value, input, reveal, moveBy, navigate })
const draft = computed(() => editor?.draft.value ?? null)

// One listener reads both offsets. With one for each axis, the grid would be drawn twice in a frame.
const scrolled = reactive({ left: 0, top: 0 })
const onScroll = (): unknown =>
  Object.assign(scrolled, { left: scroller.value!.scrollLeft, top: scroller.value!.scrollTop })

const down = useAxis({
  horizontal: false,
  scroller,
  header: HEADER_HEIGHT,
  count: () => props.rows,
  size: () => ROW_HEIGHT,
  offset: () => scrolled.top,
})
const across = useAxis({
  horizontal: true,
  scroller,
  header: HEADER_WIDTH,
  count: () => props.columns,
  size: () => props.columnWidth,
  offset: () => scrolled.left,
})
watch(down.visible, (indexes) => emit('showRows', indexes[0] ?? 0, indexes.at(-1) ?? 0))
watch(across.visible, (indexes) => emit('showColumns', indexes[0] ?? 0, indexes.at(-1) ?? 0))

const loadedRows = useFewPerFrame(
  () => down.visible.value.filter((index) => props.rowAt(index)).map((index) => ({ index })),
  () => Math.ceil(NEW_CELLS_PER_FRAME / (across.visible.value.length || 1)),
)

/** The active cell is drawn even out of view, so that it keeps its text box and a screen reader keeps its place. */
const including = (indexes: number[], kept = HEADER): number[] =>
  kept === HEADER || indexes.includes(kept) ? indexes : [...indexes, kept].sort((a, b) => a - b)

const activeDrawn = computed(
  () => active.value !== null && (active.value.row === HEADER || Boolean(draft.value ?? props.rowAt(active.value.row))),
)
const drawnRows = computed(() =>
  including(
    loadedRows.value.map(({ index }) => index),
    activeDrawn.value ? active.value?.row : undefined,
  ).map((index) => ({ index, row: props.rowAt(index) })),
)
/** A margin stands in for the columns left out: positioning each cell would give the browser a layer per cell. */
const drawnColumns = computed(() =>
  including(across.visible.value, active.value?.column).map((index, nth, all) => {
    const skipped = index - (all[nth - 1] ?? HEADER) - 1
    return { index, style: skipped > 0 ? { marginLeft: `${skipped * props.columnWidth}px` } : undefined }
  }),
)
const activeInView = computed(() => {
  const shows = (indexes: number[], index: number): boolean => index === HEADER || indexes.includes(index)
  return active.value && shows(down.visible.value, active.value.row) && shows(across.visible.value, active.value.column)
})

const isActive = (row: number, column: number): boolean => active.value?.row === row && active.value.column === column
const headerState = (row: number, column: number): object =>
  headers ? { id: isActive(row, column) ? id : undefined, 'aria-selected': inArea(area.value, row, column) } : {}

function reveal({ row, column }: CellAddress): void {
  down.reveal(row)
  across.reveal(column)
  if (row === HEADER || column === HEADER) return
  // In a low window the page around the grid has to scroll too.
  const cell = `[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 2}"]`
  void nextTick(() => scroller.value?.querySelector(cell)?.scrollIntoView({ block: 'nearest', inline: 'nearest' }))
}

function moveBy(rows: number, columns: number): void {
  const { row = HEADER, column = HEADER } = active.value ?? {}
  select({ row: row + rows, column: column + columns })
  reveal(active.value!)
}

function navigate(event: KeyboardEvent): boolean {
  const moving = event.shiftKey ? farCorner : active
  const from = moving.value
  if (!props.selection.handleKey(event)) return false
  const to = moving.value!
  // A jump to a frozen header scrolls back to the start.
  if (to.row === HEADER && from?.row !== HEADER) down.reveal(0)
  if (to.column === HEADER && from?.column !== HEADER) across.reveal(0)
  reveal(to)
  return true
}

function onKey(event: KeyboardEvent): void {
  // A header's button keeps its own keys.
  if (event.target !== scroller.value && event.target !== input()) return
  if (editor ? editor.handleKey(event) : navigate(event)) event.preventDefault()
  else if (!editor && event.key === 'Enter' && active.value) {
    event.preventDefault()
    emit('open', active.value)
  }
}

const CLICKABLE = headers ? '[aria-colindex]' : multiple ? '.line > div' : '[role=gridcell]'
/** Whether the mouse button went down on a cell and is still down. */
let dragging = false

// One handler serves all cells, which keeps scrolling cheap.
function onMouse({ type, target, buttons, shiftKey }: MouseEvent): void {
  const cell = target instanceof HTMLInputElement ? null : (target as Element).closest(CLICKABLE)
  if (type !== 'mouseover' || buttons !== 1) dragging = type === 'mousedown' && buttons === 1 && cell !== null
  if (!cell) return
  const address = { row: Number(cell.parentElement!.ariaRowIndex) - 2, column: Number(cell.ariaColIndex) - 2 }
  if (type === 'dblclick' && isActive(address.row, address.column)) editor?.begin()
  if (multiple ? !dragging : type !== 'click') return
  select(address, type === 'mouseover' || shiftKey)
  // Dragging onto a cell at the edge scrolls on.
  if (type === 'mouseover') reveal(address)
  else if (type === 'click') emit('open', address)
  // A row header that cannot be selected itself selects its whole row.
  else if (type === 'mousedown' && !headers && address.column === HEADER) select({ ...address, column: Infinity }, true)
}

defineExpose({
  element: scroller,
  moveBy,
  reveal,
  focus: () => (input() ?? scroller.value)?.focus(),
  editing: computed(() => draft.value !== null),
})
</script>

<template>
  <div
    ref="scroller"
    class="sheet"
    :class="{ ruled, 'active-in-view': activeInView }"
    role="grid"
    tabindex="0"
    :aria-label="label"
    :aria-multiselectable="multiple"
    :aria-rowcount="rows + 1"
    :aria-colcount="columns + 1"
    :aria-activedescendant="activeDrawn ? id : undefined"
    :style="{
      '--cell': `${columnWidth}px`,
      '--row': `${ROW_HEIGHT}px`,
      '--top': `${HEADER_HEIGHT}px`,
      '--side': `${HEADER_WIDTH}px`,
    }"
    @scroll.passive="onScroll"
    @keydown="onKey"
    @focusout="$event.target === input() && editor?.commit()"
    @mousedown="onMouse"
    @mouseover="onMouse"
    @click="onMouse"
    @dblclick="onMouse"
  >
    <div
      class="canvas"
      role="rowgroup"
      :style="{ width: `${across.startOf(columns)}px`, height: `${down.startOf(rows)}px` }"
    >
      <div class="top" role="row" aria-rowindex="1">
        <div
          class="side"
          :role="headers ? 'gridcell' : 'columnheader'"
          aria-colindex="1"
          v-bind="headerState(HEADER, HEADER)"
        >
          <slot name="corner" />
        </div>
        <div
          v-for="{ index, style } in drawnColumns"
          :key="index"
          class="cell"
          role="columnheader"
          :aria-colindex="index + 2"
          :style
          v-bind="headerState(HEADER, index)"
        >
          <CellInput v-if="draft && isActive(HEADER, index)" v-model="draft.text" />
          <slot v-else name="columnHeader" :column="index" />
        </div>
      </div>
      <div
        v-for="{ index: at, row } in drawnRows"
        :key="at"
        class="line"
        role="row"
        :aria-rowindex="at + 2"
        :style="{ top: `${down.startOf(at)}px` }"
      >
        <div class="side" role="rowheader" aria-colindex="1" v-bind="headerState(at, HEADER)">
          <CellInput v-if="draft && isActive(at, HEADER)" v-model="draft.text" />
          <slot v-else-if="row" name="rowHeader" :row />
        </div>
        <div
          v-for="{ index, style } in drawnColumns"
          :id="isActive(at, index) ? id : undefined"
          :key="index"
          class="cell"
          role="gridcell"
          :aria-colindex="index + 2"
          :style
          :aria-selected="inArea(area, at, index)"
        >
          <CellInput v-if="draft && isActive(at, index)" v-model="draft.text" />
          <slot v-else-if="row" :row :column="index" />
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped src="./virtual-grid.css"></style>

<script setup lang="ts">
import { t, words } from '@renderer/api/words'
import { addressAfter } from '@renderer/ui/grid/addresses'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { useElementSize } from '@vueuse/core'
import { computed, nextTick, useId, useTemplateRef, watch } from 'vue'
import { namesOf, type Pair, type Weighing } from './weighing'

export interface GridTable {
  readonly traitIds: readonly number[]
  readonly values: readonly (readonly number[])[]
  /** A string for each row, with a letter for each cell: d(iagonal), a(nswered), i(mplied) or o(pen). */
  readonly sources: readonly string[]
  readonly weights: readonly number[]
  readonly sums?: readonly number[]
}

/** A square table with the names and the totals frozen. Only the cells in view exist. Other keys go to the parent. */
const { weighing, table } = defineProps<{ weighing: Weighing; table: GridTable; format: (value: number) => string }>()
const emit = defineEmits<{ key: [key: string, pair: Pair]; again: [pair: Pair] }>()
const active = defineModel<Pair | null>('active', { required: true })

const SOURCES = { d: 'diagonal', a: 'answered', i: 'implied', o: 'open' } as const
const [ROW, NARROW, WIDE] = [28, 26, 104]
const SHOWN_WHOLE = 20
const id = useId()
const scroller = useTemplateRef('scroller')
const { width } = useElementSize(scroller)
const count = computed(() => table.traitIds.length)
const size = computed(() => {
  const [side, totals] = [width.value < 720 ? 130 : 170, table.sums ? 118 : 64]
  const cell = Math.max(NARROW, Math.min(WIDE, Math.floor((width.value - side - totals) / count.value)))
  return { side, totals, cell, top: cell < 84 ? 112 : 44 }
})

const axis = (horizontal: boolean): ReturnType<typeof useVirtualizer<HTMLElement, Element>> =>
  useVirtualizer<HTMLElement, Element>(
    computed(() => ({
      horizontal,
      count: count.value,
      estimateSize: () => (horizontal ? size.value.cell : ROW),
      getScrollElement: () => scroller.value,
      overscan: 4,
      paddingStart: horizontal ? size.value.side : size.value.top,
      scrollPaddingStart: horizontal ? size.value.side : size.value.top,
      scrollPaddingEnd: horizontal ? size.value.totals : 0,
    })),
  )
const [down, across] = [axis(false), axis(true)]
const [rows, columns] = [computed(() => down.value.getVirtualItems()), computed(() => across.value.getVirtualItems())]
watch(size, () => across.value.measure())

const at = computed(() => [active.value?.first, active.value?.second].map((one) => table.traitIds.indexOf(one ?? 0)))
const isActive = (row: number, column: number): boolean => at.value[0] === row && at.value[1] === column
const activeInView = computed(() =>
  rows.value.some((row) => columns.value.some(({ index }) => isActive(row.index, index))),
)
const pairAt = (row: number, column: number): Pair => ({ first: table.traitIds[row]!, second: table.traitIds[column]! })
const nameAt = (place: number): string => weighing.nameOf(table.traitIds[place]!)
const sourceAt = (row: number, column: number): (typeof SOURCES)[keyof typeof SOURCES] =>
  SOURCES[table.sources[row]![column] as keyof typeof SOURCES]

async function goTo(...cell: [row: number, column: number]): Promise<void> {
  const [row, column] = cell.map((place) => Math.max(0, Math.min(count.value - 1, place))) as typeof cell
  active.value = pairAt(row, column)
  down.value.scrollToIndex(row)
  across.value.scrollToIndex(column)
  // A short table has no scroll bar of its own, so the page must follow.
  await nextTick()
  if (count.value <= SHOWN_WHOLE) document.getElementById(id)?.scrollIntoView({ block: 'nearest' })
}

function onKey(event: KeyboardEvent): void {
  const [row = -1, column = -1] = at.value
  const next = addressAfter({ row, column }, event)
  if (next) void goTo(next.row, next.column)
  else if (event.ctrlKey || event.metaKey || event.altKey || !/^(\d| |Enter|Delete|Backspace)$/.test(event.key)) return
  else if (row !== column && Math.min(row, column) >= 0) emit('key', event.key, pairAt(row, column))
  event.preventDefault()
}

function onClick(row: number, column: number): void {
  if (isActive(row, column) && row !== column) emit('again', pairAt(row, column))
  active.value = pairAt(row, column)
}

function onFocus(): void {
  if (at.value.includes(-1) && scroller.value?.matches(':focus-visible')) void goTo(0, 1)
}
</script>

<template>
  <div
    ref="scroller"
    class="sheet"
    :class="{ long: count > SHOWN_WHOLE }"
    role="grid"
    tabindex="0"
    :aria-label="t('weights.view.table')"
    :aria-rowcount="count + 1"
    :aria-colcount="count + (table.sums ? 3 : 2)"
    :aria-activedescendant="activeInView ? id : undefined"
    :style="Object.fromEntries(Object.entries({ ...size, row: ROW }).map(([name, px]) => [`--${name}`, `${px}px`]))"
    @keydown="onKey"
    @focus="onFocus"
  >
    <div
      class="canvas"
      role="rowgroup"
      :style="{ width: `${size.side + count * size.cell + size.totals}px`, height: `${size.top + count * ROW}px` }"
    >
      <div class="top" :class="{ upright: size.top > 44 }" role="row" aria-rowindex="1">
        <div class="side" role="columnheader" aria-colindex="1">{{ t('word.trait') }}</div>
        <div
          v-for="{ index, start } in columns"
          :key="index"
          class="heading"
          role="columnheader"
          :class="{ current: index === at[1] }"
          :aria-colindex="index + 2"
          :title="nameAt(index)"
          :style="{ left: `${start}px` }"
        >
          <span>{{ nameAt(index) }}</span>
        </div>
        <div class="totals">
          <span v-if="table.sums" role="columnheader" :aria-colindex="count + 2">{{ t('weights.sum') }}</span>
          <span role="columnheader" :aria-colindex="count + (table.sums ? 3 : 2)">{{ t('word.weight') }}</span>
        </div>
      </div>
      <div
        v-for="{ index: row } in rows"
        :key="row"
        class="line"
        role="row"
        :aria-rowindex="row + 2"
        :style="{ top: `${size.top + row * ROW}px` }"
      >
        <div class="side" :class="{ current: row === at[0] }" role="rowheader" aria-colindex="1" :title="nameAt(row)">
          <span class="clip">{{ nameAt(row) }}</span>
        </div>
        <div
          v-for="{ index, start } in columns"
          :id="isActive(row, index) ? id : undefined"
          :key="index"
          class="cell comparison"
          role="gridcell"
          :class="[sourceAt(row, index), { more: table.values[row]![index]! > 1 }]"
          :aria-colindex="index + 2"
          :aria-selected="isActive(row, index)"
          :aria-label="`${t('weights.cell', namesOf(weighing, pairAt(row, index)))}: ${format(table.values[row]![index]!)}, ${t(`weights.source.${sourceAt(row, index)}`)}`"
          :style="{ left: `${start}px` }"
          @click="onClick(row, index)"
        >
          {{ format(table.values[row]![index]!) }}
        </div>
        <div class="totals figure">
          <span v-if="table.sums" role="gridcell" :aria-colindex="count + 2">{{ table.sums[row] }}</span>
          <strong role="gridcell" :aria-colindex="count + (table.sums ? 3 : 2)">
            {{ words.percent(table.weights[row]!) }}
          </strong>
        </div>
      </div>
    </div>
  </div>
  <ul class="legend row wrap muted small">
    <li v-for="source in ['answered', 'implied', 'open'] as const" :key="source" class="row">
      <span class="comparison" :class="source" aria-hidden="true">1</span>{{ t(`weights.source.${source}`) }}
    </li>
  </ul>
</template>

<style scoped src="./comparison-grid.css" />

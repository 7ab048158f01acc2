<script setup lang="ts" generic="Row">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, ref, useId, useTemplateRef, watch } from 'vue'

/** A table of any length. Only the rows in view exist; arrow keys move through them. Slots hold cells with ARIA roles. */
const props = defineProps<{
  label: string
  /** A CSS `grid-template-columns`. */
  columns: string
  count: number
  rowAt: (index: number) => Row | undefined
  /** Set when selecting a row opens another screen. Arrow keys then only move, and Enter selects. */
  openOnEnter?: boolean
  isSelected?: (row: Row) => boolean
  rowClass?: (row: Row) => string | undefined
}>()
const emit = defineEmits<{ show: [first: number, last: number]; select: [row: Row]; toggle: [row: Row] }>()
defineSlots<{ header(): unknown; default(props: { row: Row }): unknown }>()

const ROW_HEIGHT = 41
const HEADER_HEIGHT = 34
const id = useId()
const scroller = useTemplateRef('scroller')
const active = ref(-1)

const virtualizer = useVirtualizer(
  computed(() => ({
    count: props.count,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    scrollMargin: HEADER_HEIGHT,
    scrollPaddingStart: HEADER_HEIGHT,
  })),
)
const items = computed(() =>
  virtualizer.value.getVirtualItems().map((item) => ({ ...item, row: props.rowAt(item.index) })),
)
watch(
  () => [items.value[0]?.index ?? 0, items.value.at(-1)?.index ?? 0] as const,
  (range) => emit('show', ...range),
)

// A row reached by keyboard may still be loading, so it is selected when it arrives.
const awaited = ref<number | null>(null)
watch(
  () => (awaited.value === null ? undefined : props.rowAt(awaited.value)),
  (row) => {
    if (row === undefined) return
    awaited.value = null
    emit('select', row)
  },
)

function goTo(index: number, select: boolean): void {
  active.value = Math.max(0, Math.min(props.count - 1, index))
  if (select) awaited.value = active.value
  virtualizer.value.scrollToIndex(active.value)
}

function onKey(event: KeyboardEvent): void {
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 10,
    PageUp: -10,
    Home: -Infinity,
    End: Infinity,
    Enter: 0,
  }
  const [step, row] = [steps[event.key], props.rowAt(active.value)]
  if (step !== undefined) goTo(active.value + step, step === 0 || !props.openOnEnter)
  else if (event.key === ' ' && row) emit('toggle', row)
  else return
  event.preventDefault()
}

const measure = (element: unknown): void =>
  virtualizer.value.measureElement(element instanceof Element ? element : null)
defineExpose({ element: scroller, scrollTo: (index: number) => virtualizer.value.scrollToIndex(index) })
</script>

<template>
  <div
    ref="scroller"
    class="virtual-table"
    role="grid"
    tabindex="0"
    :aria-label="label"
    :aria-rowcount="count + 1"
    :aria-activedescendant="items.some(({ index, row }) => row && index === active) ? `${id}-${active}` : undefined"
    :style="{ '--columns': columns }"
    @keydown.self="onKey"
  >
    <div class="line head" role="row" aria-rowindex="1"><slot name="header" /></div>
    <div class="body" role="rowgroup" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <template v-for="{ index, start, row } in items" :key="index">
        <div
          v-if="row"
          :id="`${id}-${index}`"
          :ref="measure"
          class="line"
          role="row"
          :class="[rowClass?.(row), { active: index === active }]"
          :data-index="index"
          :aria-rowindex="index + 2"
          :aria-selected="isSelected?.(row)"
          :style="{ translate: `0 ${start - HEADER_HEIGHT}px` }"
          @click="((active = index), emit('select', row))"
        >
          <slot :row />
        </div>
      </template>
    </div>
  </div>
</template>

<style scoped>
.virtual-table {
  position: relative;
  flex: 1;
  min-height: 200px;
  overflow: auto;
  contain: strict;
}
.body {
  position: relative;
}
.line {
  display: grid;
  grid-template-columns: var(--columns);
  align-items: center;
  column-gap: 14px;
  width: 100%;
  padding: 4px 10px;
  border-bottom: 1px solid var(--line);
}
.line > :deep(*) {
  min-width: 0;
}
.head {
  position: sticky;
  top: 0;
  z-index: 1;
  height: 34px;
  background: var(--page);
  color: var(--muted);
  font-size: 12.5px;
  font-weight: 600;
}
.body .line {
  position: absolute;
  top: 0;
  min-height: 41px;
  cursor: pointer;
}
.line.warning {
  background: var(--warn-soft);
}
.body .line.heading {
  background: var(--panel);
  cursor: default;
}
.body .line:not(.heading):hover {
  background: var(--hover);
}
.body .line[aria-selected='true'],
.body .line[aria-selected='true']:hover {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
.virtual-table:focus-visible:has(.active) {
  outline: none;
}
.virtual-table:focus-visible .active {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
</style>

<script setup lang="ts">
import type { Card } from '@main/app/plan/board'
import { useApp } from '@renderer/api/app'
import { useRowWindow } from '@renderer/api/window'
import { t } from '@renderer/api/words'
import { useFewPerFrame } from '@renderer/ui/grid/few-per-frame'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { useRafFn } from '@vueuse/core'
import { computed, ref, useId, useTemplateRef, watch, watchPostEffect } from 'vue'
import NothingShown from '../NothingShown.vue'
import { usePlanView, type Subject } from '../store'
import UnplacedPeople from '../UnplacedPeople.vue'
import BoardCard from './BoardCard.vue'
import { bandOf, bandsOf, spotAfter, type Spot } from './layout'
import { useMove, type Person } from './move'
import MovePreview from './MovePreview.vue'

/** Positions as cards. Only the rows of cards in view exist, so the focus stays on the board and points at a line. */
const props = defineProps<{ hasDepartments: boolean; width: number }>()
const selected = defineModel<Subject | null>({ required: true })
const [CARD_WIDTH, CARDS_PER_STEP, SCROLL_EDGE] = [280, 8, 36]
/** First guesses, in pixels; each band is measured once it is drawn. */
const HEIGHTS = { heading: 28, card: 50, line: 32 }

const [app, view, move, id] = [useApp(), usePlanView(), useMove(), useId()]
const scroller = useTemplateRef('scroller')
const { rows, show, result } = useRowWindow(
  'plan.board',
  () => ({ search: view.search, show: view.show, byDepartment: view.byDepartment && props.hasDepartments }),
  CARDS_PER_STEP,
)
/** A card that an edit left as it was stays the same object, and so is not drawn again. */
const loaded = computed((before?: Map<number, Card>) => {
  const cards = rows.value.map((card, at): [number, Card] => {
    const index = result.value!.offset + at
    const old = before?.get(index)
    return [index, old && JSON.stringify(old) === JSON.stringify(card) ? old : card]
  })
  return new Map(cards)
})
const cardAt = (index: number): Card | undefined => loaded.value.get(index)
const columns = computed(() => Math.max(1, Math.floor(props.width / CARD_WIDTH)))
const bands = computed(() => (props.width > 0 ? bandsOf(result.value?.groups ?? [], columns.value) : []))

const virtualizer = useVirtualizer(
  computed(() => ({
    count: bands.value.length,
    getScrollElement: () => scroller.value,
    estimateSize(index: number) {
      const { heading, lines } = bands.value[index]!
      return (heading ? HEIGHTS.heading : 0) + HEIGHTS.card + Math.max(...lines) * HEIGHTS.line
    },
    overscan: 1,
  })),
)
const inView = computed(() =>
  virtualizer.value.getVirtualItems().flatMap(({ index, start }) => {
    const band = bands.value[index]
    return band ? { ...band, start, cards: band.lines.map((_, at) => cardAt(band.first + at)) } : []
  }),
)
watch(inView, (all) => all.length > 0 && show(all[0]!.first, all.at(-1)!.first + columns.value))
/** About this many lines are drawn in a frame. */
const LINES_PER_FRAME = 40
const drawn = useFewPerFrame(
  () => inView.value.filter(({ cards }) => cards.every(Boolean)),
  () => Math.ceil(LINES_PER_FRAME / (columns.value * Math.max(1, ...inView.value.flatMap(({ lines }) => lines)))),
)
const measure = (element: unknown): void =>
  virtualizer.value.measureElement(element instanceof Element ? element : null)

const active = ref<Spot>({ card: 0, line: 0 })
const activeId = computed(() => {
  const { card, line } = active.value
  const isDrawn = drawn.value.some(({ first, cards }) => cards[card - first]?.lines[line])
  return isDrawn ? `${id}-${card}-${line}` : undefined
})

/** A line reached by keyboard may still be loading, so it is scrolled to, and aimed at, when it arrives. */
const awaited = ref(false)
watchPostEffect(() => {
  if (!awaited.value || !activeId.value) return
  awaited.value = false
  document.getElementById(activeId.value)?.scrollIntoView({ block: 'nearest' })
  if (move.person) move.target = cardAt(active.value.card)!.positionId
})

watch([() => view.search, () => view.show], () => {
  ;[active.value, awaited.value, move.target] = [{ card: 0, line: 0 }, false, null]
})

function goTo(spot: Spot): void {
  ;[active.value, awaited.value, move.target] = [spot, true, null]
  if (!activeId.value) virtualizer.value.scrollToIndex(bandOf(bands.value, spot.card).index)
}

function open(spot: Spot): void {
  const card = cardAt(spot.card)
  const line = card?.lines[spot.line]
  if (!card || !line) return
  active.value = spot
  if (move.person) move.target = card.positionId
  else if (line.kind === 'more') [view.search, view.tab] = [card.position, 'table']
  else selected.value = { positionId: card.positionId, candidateId: line.kind === 'vacancy' ? null : line.candidateId }
}

function pickUp(person: Person): void {
  move.pickUp(person)
  scroller.value?.focus()
  if (bands.value.length > 0) goTo(active.value)
}

function onKey(event: KeyboardEvent): void {
  const next = spotAfter(bands.value, active.value, event.key, move.person !== null)
  const line = cardAt(active.value.card)?.lines[active.value.line]
  if (next) goTo(next)
  else if (event.key !== ' ' && event.key !== 'Enter') return
  else if (move.person) void move.confirm()
  else if (event.key === ' ' && line?.kind === 'appointment') pickUp(line)
  else open(active.value)
  event.preventDefault()
}

// A search hides the positions that the person could go to, so it ends when they are picked up.
watch(
  () => move.person,
  (person) => {
    if (person) view.clearFilters()
    else if (!person && document.activeElement?.closest('.preview')) scroller.value?.focus()
  },
)

// Dragging to the top or bottom edge scrolls. Any scroll brings another card under the pointer.
const edgeScroll = useRafFn(
  () => {
    const [box, { pointer }] = [scroller.value?.getBoundingClientRect(), move]
    if (!box || !pointer) return
    const [above, below] = [box.top + SCROLL_EDGE - pointer.y, pointer.y - box.bottom + SCROLL_EDGE]
    if (above > 0 || (below > 0 && below < SCROLL_EDGE)) scroller.value!.scrollBy(0, above > 0 ? -above / 2 : below / 2)
    move.aim()
  },
  { immediate: false },
)
watch(
  () => move.pointer !== null,
  (dragging) => (dragging ? edgeScroll.resume() : edgeScroll.pause()),
)
</script>

<template>
  <NothingShown v-if="result === null || result?.count === 0" :pending="result === null" />
  <div
    v-show="bands.length > 0"
    ref="scroller"
    class="board"
    :class="{ stale: app.workspace?.plan.updating, placing: move.person && !move.pointer }"
    role="listbox"
    tabindex="0"
    :aria-label="t('plan.title')"
    :aria-describedby="`${id}-hint`"
    :aria-busy="app.workspace?.plan.updating || drawn.length === 0"
    :aria-activedescendant="activeId"
    @keydown="onKey"
  >
    <div class="bands" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <div
        v-for="{ index, start, heading, first, cards } in drawn"
        :key="index"
        :ref="measure"
        class="band"
        :data-index="index"
        :style="{ translate: `0 ${start}px`, gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }"
      >
        <p v-if="heading" class="department muted small" aria-hidden="true">
          {{ heading.department || t('plan.noDepartment') }} ·
          {{ t('plan.xOfY', { x: heading.filled, y: heading.seats }) }}
        </p>
        <BoardCard
          v-for="(card, at) in cards"
          :key="at"
          :card="card!"
          :id-prefix="`${id}-${first + at}`"
          :active-line="active.card === first + at ? active.line : undefined"
          :selected="selected?.positionId === card!.positionId ? selected.candidateId : undefined"
          :moving="move.person?.candidateId"
          :is-target="move.target === card!.positionId"
          @open="open({ card: first + at, line: $event })"
          @press="move.press"
        />
      </div>
    </div>
  </div>
  <div class="foot">
    <UnplacedPeople movable @ask="selected = $event" @press="move.press" @pick-up="pickUp" />
    <p :id="`${id}-hint`" class="muted small">{{ t('board.hint') }}</p>
    <MovePreview :move />
  </div>
</template>

<style scoped>
.board {
  flex: 1;
  min-height: 200px;
  margin: 0 -2px;
  overflow: hidden auto;
  contain: strict;
  scroll-padding: 70px 0 20px;
  user-select: none;
}
/* Room to scroll the last cards clear of the preview. */
.placing {
  padding-bottom: 150px;
  scroll-padding-bottom: 170px;
}
.stale {
  --bar: var(--edge);
  color: var(--muted);
}
.bands {
  position: relative;
}
.band {
  position: absolute;
  top: 0;
  display: grid;
  align-items: start;
  gap: 6px 10px;
  width: 100%;
  padding: 2px 2px 10px;
}
.department {
  grid-column: 1 / -1;
  font-weight: 600;
}
.board:focus-visible:has(.active) {
  outline: none;
}
.board:focus-visible:not(.placing) :deep(.active) {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
.foot {
  margin-top: -4px;
  padding-bottom: 8px;
  user-select: none;
}
.foot :deep(.unplaced) {
  margin: 0;
  padding-bottom: 4px;
}
</style>

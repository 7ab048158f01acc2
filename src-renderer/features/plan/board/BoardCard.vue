<script setup lang="ts">
import type { Card, CardLine } from '@main/app/plan/board'
import type { Appointee } from '@main/app/plan/lines'
import { isWeak } from '@main/domain/constants'
import { t, words } from '@renderer/api/words'
import FitFigure from '@renderer/features/explain/FitFigure.vue'
import { useRound } from '@renderer/features/moves/store'
import type { Person } from './move'

/** A position and its people. `selected` is a person, null for the vacancy, or undefined for neither. */
const props = defineProps<{
  card: Card
  idPrefix: string
  activeLine?: number
  selected?: number | null
  moving?: number
  isTarget: boolean
}>()
defineEmits<{ open: [line: number]; press: [event: PointerEvent, person: Person] }>()
const round = useRound()

function facts({ from, stays, wishRank, pinned }: Appointee): string {
  const origin = stays ? t('board.stays') : from === null ? t('board.new') : t('board.from', { position: from })
  return [
    pinned && t('firmness.pinned'),
    wishRank !== null && t('choice.got', { rank: wishRank }),
    round.hasToday && origin,
  ]
    .filter(Boolean)
    .join(' · ')
}

const warning = ({ againstRule, fit }: Appointee): string =>
  againstRule ? t('plan.againstRule') : isWeak(fit) ? t('fit.weak') : ''

const isSelected = (line: CardLine): boolean =>
  line.kind !== 'more' && props.selected === (line.kind === 'vacancy' ? null : line.candidateId)
</script>

<template>
  <div
    class="position"
    :class="{ target: isTarget }"
    role="group"
    :aria-label="card.position"
    :data-position="card.positionId"
  >
    <p class="head row" aria-hidden="true">
      <strong class="grow">{{ card.position }}</strong>
      <span class="figure muted small">{{ t('plan.xOfY', { x: card.filled, y: card.seats }) }}</span>
    </p>
    <div
      v-for="(line, at) in card.lines"
      :id="`${idPrefix}-${at}`"
      :key="at"
      class="line"
      :class="[line.kind, { active: at === activeLine, moving: 'candidateId' in line && line.candidateId === moving }]"
      role="option"
      :aria-selected="isSelected(line)"
      @click="$emit('open', at)"
      @pointerdown="line.kind === 'appointment' && $emit('press', $event, line)"
    >
      <template v-if="line.kind === 'appointment'">
        <span class="grow"
          >{{ line.candidate }} <span v-if="line.tag" class="muted small">{{ line.tag }}</span></span
        >
        <FitFigure :fit="line.fit" />
        <span v-if="warning(line) || facts(line)" class="facts muted small">
          <span v-if="warning(line)" class="warn">{{ warning(line) }}{{ facts(line) && ' · ' }}</span
          >{{ facts(line) }}
        </span>
      </template>
      <span v-else-if="line.kind === 'more'" class="link small">{{ t('board.more', { count: line.count }) }}</span>
      <span v-else class="small">
        <strong>{{ t('plan.vacant', { count: line.vacant }) }}.</strong> {{ words.say(line.why) }}
        <span class="link">{{ t('plan.whatFills') }}</span>
      </span>
    </div>
  </div>
</template>

<style scoped>
.position {
  --fit-bar: 36px;
  padding: 8px 5px 5px;
  border: 1px solid var(--line);
  border-radius: 12px;
  background: var(--page);
}
.target {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
.head {
  align-items: baseline;
  padding: 0 8px 4px;
}
.line {
  display: flex;
  align-items: center;
  flex-wrap: wrap;
  gap: 0 8px;
  min-height: 32px;
  padding: 4px 8px;
  border-radius: var(--radius);
  line-height: 1.3;
  cursor: pointer;
}
.appointment {
  cursor: grab;
}
.facts {
  flex-basis: 100%;
}
.line:hover {
  background: var(--hover);
}
.line.vacancy {
  margin: 3px;
  padding: 7px 9px;
  border: 1px dashed var(--warn);
  background: var(--warn-soft);
  color: var(--warn);
}
.line[aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
.line.moving {
  background: var(--hover);
  box-shadow: inset 0 0 0 1px var(--field-edge);
}
</style>

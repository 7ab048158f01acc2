<script setup lang="ts">
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import { useCandidates } from '@renderer/features/candidates/store'
import { useRouter } from 'vue-router'
import type { Person } from './board/move'
import { usePlanView, type Pair } from './store'

/** With `movable`, they can be dragged to the board, or picked up with Space. */
const { movable } = defineProps<{ movable?: boolean }>()
const emit = defineEmits<{
  ask: [pair: Pair]
  press: [event: PointerEvent, person: Person]
  pickUp: [person: Person]
}>()
const NAMED = 8
const [candidates, view, router] = [useCandidates(), usePlanView(), useRouter()]
const people = useQuery('plan.unplaced', () => ({ search: view.search, limit: NAMED }), { lowPriority: true })

function pickUp(event: KeyboardEvent, person: Person): void {
  if (!movable) return
  event.preventDefault()
  emit('pickUp', person)
}

function showAll(): void {
  candidates.reset()
  candidates.search = view.search
  candidates.show = 'unplaced'
  void router.push('/candidates')
}
</script>

<template>
  <section v-if="people?.count" class="unplaced row wrap" :aria-label="t('plan.notPlaced')">
    <h3>{{ t('plan.notPlaced') }} · {{ words.number(people.count) }}</h3>
    <button
      v-for="{ id, name, bestPositionId, whyLeftOut } in people.rows"
      :key="id"
      type="button"
      class="badge"
      :class="{ warn: whyLeftOut, movable }"
      :title="whyLeftOut ? `${name}: ${words.say(whyLeftOut)}` : name"
      @pointerdown="emit('press', $event, { candidateId: id, candidate: name })"
      @keydown.space="pickUp($event, { candidateId: id, candidate: name })"
      @click="bestPositionId && $emit('ask', { candidateId: id, positionId: bestPositionId })"
    >
      <span class="clip">{{ name }}</span>
    </button>
    <button type="button" class="link small" @click="showAll">
      {{ t('plan.showAll') }}
    </button>
  </section>
</template>

<style scoped>
.unplaced {
  container-type: inline-size;
  gap: 6px;
  margin-top: -4px;
  padding-bottom: 10px;
}
h3 {
  margin-right: 4px;
}
.badge {
  max-width: 200px;
  min-height: 24px;
  border: 0;
  font-size: 12.5px;
  cursor: pointer;
}
.movable {
  cursor: grab;
}
.badge:hover {
  background: var(--accent-soft);
}
@container (width < 1050px) {
  .badge:nth-of-type(n + 5) {
    display: none;
  }
}
@container (width < 700px) {
  .badge:nth-of-type(n + 3) {
    display: none;
  }
}
</style>

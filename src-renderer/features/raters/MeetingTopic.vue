<script setup lang="ts">
import type { Move } from '@main/domain/plan/moves'
import { useApp } from '@renderer/api/app'
import { t, words } from '@renderer/api/words'
import RatingKeys from '@renderer/features/scorecard/RatingKeys.vue'
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { Topic } from './meeting'
import RaterComments from './RaterComments.vue'
import RaterOpinions from './RaterOpinions.vue'

const { topic } = defineProps<{ topic: Topic }>()
const app = useApp()
const [TRAITS_NAMED, MOVES_TOLD] = [5, 3]

const trait = computed(() => topic.traits[0]!)
const missing = computed(() => {
  const named = topic.traits.slice(0, TRAITS_NAMED).map(({ name }) => name)
  return t('meeting.missing', { list: named.join(', '), more: topic.traits.length - named.length })
})

/** The person's own move comes first. */
function told(moves: readonly Move[]): string {
  const isOwn = ({ candidateId }: Move): number => Number(candidateId === topic.candidateId)
  const first = moves.toSorted((a, b) => isOwn(b) - isOwn(a)).slice(0, MOVES_TOLD)
  const sentences = first.map(({ candidate: name, to }) =>
    to === null ? t('meeting.out', { name }) : t('meeting.move', { name, position: to }),
  )
  if (moves.length > MOVES_TOLD) sentences.push(t('meeting.moreMoves', { count: moves.length - MOVES_TOLD }))
  return sentences.join(' ')
}

const agree = (level: number | null): Promise<unknown> =>
  app.run('candidates.setLevels', { cells: [{ candidateId: topic.candidateId, traitId: trait.value.id, level }] })
</script>

<template>
  <li class="topic row wrap">
    <div class="about grow stack">
      <p>
        <RouterLink :to="`/scorecard/${topic.candidateId}`">{{ topic.candidate }}</RouterLink> ·
        <span v-if="topic.kind === 'missing'">{{ missing }}</span>
        <strong v-else>{{ trait.name }}</strong>
      </p>
      <p v-if="topic.level !== null" class="row wrap">
        <RaterOpinions :opinions="topic.opinions" />
        <span class="muted small">{{ t('meeting.counts', { level: words.level(topic.level) }) }}</span>
      </p>
      <RaterComments :opinions="topic.opinions" />
      <p v-for="{ level, moves } in topic.outcomes" :key="level" class="small">
        <strong class="warn">{{
          topic.kind === 'missing' ? t('meeting.ifTop') : t('meeting.if', { level: words.level(level) })
        }}</strong>
        {{ told(moves) }}
      </p>
    </div>
    <div v-if="topic.kind === 'disagreement'" class="stack">
      <span class="muted small">{{ t('meeting.agree') }}</span>
      <RatingKeys
        :label="t('meeting.agreeOn', { trait: trait.name, name: topic.candidate })"
        :level="null"
        @pick="agree"
      />
    </div>
    <RouterLink v-else :to="`/scorecard/${topic.candidateId}`">{{ t('meeting.rate') }}</RouterLink>
  </li>
</template>

<style scoped>
.topic {
  gap: 8px 20px;
  padding: 10px 0;
  border-top: 1px solid var(--line);
}
.topic > .stack {
  --gap: 4px;
}
.about {
  flex-basis: 260px;
}
</style>

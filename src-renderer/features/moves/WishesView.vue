<script setup lang="ts">
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import FitBar from '@renderer/ui/FitBar.vue'
import { computed } from 'vue'
import WishSwitches from './WishSwitches.vue'
import WishTradeOff from './WishTradeOff.vue'

const RANKS_LISTED = 4
const choices = useQuery('wishes.choices', () => ({}))
const bars = computed(() => {
  const { byRank = [], elsewhere = 0, unplaced = 0 } = choices.value ?? {}
  const lower = byRank.slice(RANKS_LISTED).reduce((sum, people) => sum + people, 0)
  return [
    ...byRank.slice(0, RANKS_LISTED).map((people, at) => ({ label: t('choice.got', { rank: at + 1 }), people })),
    ...(lower > 0 ? [{ label: t('choices.lower'), people: lower }] : []),
    { label: t('choices.elsewhere'), people: elsewhere },
    { label: t('plan.notPlaced'), people: unplaced },
  ]
})
</script>

<template>
  <div v-if="choices" class="cards">
    <WishTradeOff class="wide card" />
    <section class="card stack">
      <h2>{{ t('choices.title') }}</h2>
      <p class="muted">{{ t('choices.people', { count: choices.people }) }}</p>
      <ul :aria-label="t('choices.title')">
        <li v-for="{ label, people } in bars" :key="label">
          <span>{{ label }}</span>
          <FitBar :share="people / Math.max(choices.people, 1)" />
          <strong class="figure">{{ words.number(people) }}</strong>
        </li>
      </ul>
    </section>
    <section class="card stack">
      <h2>{{ t('options.wishes.title') }}</h2>
      <WishSwitches />
    </section>
  </div>
</template>

<style scoped>
.cards {
  display: flex;
  flex-wrap: wrap;
  gap: 14px;
  padding-bottom: 20px;
}
.card {
  flex: 1 1 340px;
  min-width: 0;
}
.wide {
  flex-basis: 100%;
}
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) 56px;
  align-items: center;
  gap: 12px;
  min-height: 28px;
}
li .bar {
  width: auto;
  height: 10px;
}
</style>

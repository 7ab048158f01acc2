<script setup lang="ts">
import { ShieldCheck } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import FairnessCard from '@renderer/features/fairness/FairnessCard.vue'
import type { Pair } from '@renderer/features/plan/store'
import PlanWorking from '@renderer/features/score-tables/PlanWorking.vue'
import FitBar from '@renderer/ui/FitBar.vue'
import { FIT_PER_POINT } from '@renderer/ui/numbers'
import { computed } from 'vue'
import RobustnessChart from './RobustnessChart.vue'

defineEmits<{ ask: [pair: Pair] }>()
const app = useApp()
const plan = computed(() => app.workspace?.plan)
const totals = useQuery('explain.gain', () => ({}))
const verdict = computed(() => {
  const gain = totals.value ? totals.value.plan.total - totals.value.oneByOne.total : 0
  return t(`checks.gain.${gain > 0 ? 'more' : gain < 0 ? 'less' : 'same'}`, { points: Math.abs(gain) / FIT_PER_POINT })
})
</script>

<template>
  <!-- The cards appear together: one that came later would move the others under the pointer. -->
  <div v-if="totals !== undefined" class="checks">
    <section v-if="plan?.underRules" class="card stack">
      <h2>{{ t(plan.status === 'proved' ? 'checks.proof' : `checks.status.${plan.status}`) }}</h2>
      <p>{{ words.say(plan.text) }} {{ t('checks.status.checked') }}</p>
      <p class="muted">{{ t('checks.notUnderRules') }}</p>
      <div v-if="plan.status === 'proved'"><PlanWorking /></div>
    </section>
    <section v-else class="card stack">
      <h2 class="row"><ShieldCheck :size="18" aria-hidden="true" />{{ t('checks.proof') }}</h2>
      <p>{{ t('checks.proof.text') }}</p>
      <div><PlanWorking /></div>
    </section>
    <section v-if="totals" class="card stack">
      <h2>{{ t('checks.gain') }}</h2>
      <p>{{ verdict }}</p>
      <div class="bars">
        <template v-for="({ total, filled }, method) in totals" :key="method">
          <span>{{ t(`checks.gain.${method}`) }}</span>
          <FitBar :share="total / Math.max(totals.plan.total, totals.oneByOne.total, 1)" />
          <strong class="figure">{{ words.points(total) }}</strong>
          <span class="muted small">{{ t('checks.gain.filled', { count: filled }) }}</span>
        </template>
      </div>
    </section>
    <RobustnessChart v-if="totals?.plan.filled && !plan?.underRules" class="wide card" @ask="$emit('ask', $event)" />
    <FairnessCard v-if="app.workspace?.round.fields" class="wide card" />
  </div>
</template>

<style scoped>
.checks {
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
h2 svg {
  color: var(--accent);
}
.bars {
  display: grid;
  grid-template-columns: auto minmax(40px, 1fr) auto auto;
  align-items: center;
  gap: 4px 12px;
}
.bars .bar {
  width: auto;
  height: 10px;
}
</style>

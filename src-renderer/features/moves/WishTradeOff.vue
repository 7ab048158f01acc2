<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import { FIT_PER_POINT } from '@renderer/ui/numbers'
import { useId } from 'vue'
import TradeOffChart from './TradeOffChart.vue'

/** The chart is for the pointer. The table beside it holds the same, for the keyboard and screen readers. */
const app = useApp()
const name = useId()
const trials = useQuery('wishes.tradeOff', () => ({}), { lowPriority: true })
const choose = (wishPoints: number): Promise<unknown> => app.run('settings.updateRound', { wishPoints })
</script>

<template>
  <section class="stack">
    <h2>{{ t('tradeOff.title') }}</h2>
    <p class="muted">{{ t('tradeOff.text') }}</p>
    <p v-if="trials === null" class="muted">{{ t('rule.pending') }}</p>
    <div v-else-if="trials" class="both">
      <TradeOffChart class="chart" :trials @choose="choose" />
      <table class="table">
        <thead>
          <tr>
            <th>{{ t('tradeOff.points') }}</th>
            <th class="figure">{{ t('tradeOff.first') }}</th>
            <th class="figure">{{ t('tradeOff.fit') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ wishPoints, current, firstChoices, averageFit } in trials"
            :key="wishPoints"
            :class="{ current }"
          >
            <th scope="row">
              <label class="row">
                <input
                  type="radio"
                  :name
                  :checked="wishPoints === app.workspace?.settings.wishPoints"
                  @change="choose(wishPoints)"
                />
                {{ t('tradeOff.setting', { points: wishPoints / FIT_PER_POINT }) }}
              </label>
            </th>
            <td class="figure">{{ words.number(firstChoices) }}</td>
            <td class="figure">{{ averageFit === null ? '–' : words.fit(averageFit, 1) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="waiting muted" role="status">{{ t('progress.wishTrials') }}</p>
    <p v-if="trials?.some(({ exact }) => !exact)" class="muted small">{{ t('tradeOff.inexact') }}</p>
  </section>
</template>

<style scoped>
.both {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  gap: 8px 24px;
}
.chart {
  flex: 3 1 340px;
  min-width: 0;
  max-width: 620px;
}
.table {
  flex: 2 1 300px;
  width: auto;
}
.table :is(th, td) {
  padding-block: 4px;
}
.table thead th {
  white-space: normal;
}
label {
  white-space: nowrap;
  cursor: pointer;
}
.current {
  background: var(--accent-soft);
}
.waiting {
  min-height: 260px;
}
</style>

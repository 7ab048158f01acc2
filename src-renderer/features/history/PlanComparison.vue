<script setup lang="ts">
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import MoveList from '@renderer/features/plan/MoveList.vue'
import { computed } from 'vue'

const props = defineProps<{ from: number | null; to: number | null }>()
const comparison = useQuery('approvals.compare', () => ({ from: props.from, to: props.to }))
const changes = computed(() => Map.groupBy(comparison.value?.changes.rows ?? [], ({ subject }) => subject))
const seats = ({ filled, seats }: { filled: number; seats: number }): string => t('plan.xOfY', { x: filled, y: seats })
const average = ({ total, filled }: { total: number; filled: number }): string =>
  filled === 0 ? '–' : words.fit(total / filled, 0)
const people = (count: number | null): string => (count === null ? '–' : words.number(count))
</script>

<template>
  <template v-if="comparison">
    <ul class="figures">
      <li>
        <strong>{{ average(comparison.before) }} → {{ average(comparison.after) }}</strong>
        <span class="muted">{{ t('plan.figure.average') }}</span>
      </li>
      <li>
        <strong>{{ seats(comparison.before) }} → {{ seats(comparison.after) }}</strong>
        <span class="muted">{{ t('plan.figure.filled') }}</span>
      </li>
      <template v-for="name in ['firstChoices', 'staying'] as const" :key="name">
        <li v-if="comparison.before[name] !== null || comparison.after[name] !== null">
          <strong>{{ people(comparison.before[name]) }} → {{ people(comparison.after[name]) }}</strong>
          <span class="muted">{{ t(`compare.${name}`) }}</span>
        </li>
      </template>
    </ul>
    <p class="muted">
      {{
        t('plan.figure.total', {
          before: words.points(comparison.before.total),
          after: words.points(comparison.after.total),
          change: words.points(comparison.after.total - comparison.before.total, true),
        })
      }}
    </p>
    <section class="stack">
      <h2>{{ t('change.title') }}</h2>
      <MoveList :moves="comparison.moves.rows" :count="comparison.moves.count" />
    </section>
    <section class="stack">
      <h2>{{ t('history.changes') }}</h2>
      <p v-if="changes.size === 0" class="muted">{{ t('history.noChanges') }}</p>
      <table v-else class="table" :aria-label="t('history.changes')">
        <tbody>
          <tr v-for="[subject, own] in changes" :key="subject">
            <th scope="row">
              <strong>{{ subject || t('rules.title') }}</strong>
            </th>
            <td>
              <p v-for="({ what }, at) in own" :key="at">{{ words.say(what) }}</p>
            </td>
          </tr>
        </tbody>
      </table>
      <p v-if="comparison.changes.count > comparison.changes.rows.length" class="muted">
        {{ t('list.more', { count: comparison.changes.count - comparison.changes.rows.length }) }}
      </p>
    </section>
  </template>
</template>

<style scoped>
th {
  width: 33%;
  vertical-align: top;
}
</style>

<script setup lang="ts">
import { Check, TriangleAlert } from '@lucide/vue'
import type { AreaRow, RuleRow } from '@main/app/rules/rows'
import { t, words } from '@renderer/api/words'
import MoveList from '@renderer/features/plan/MoveList.vue'
import FitBar from '@renderer/ui/FitBar.vue'
import { computed } from 'vue'

/** How a rule stands in the plan, and what it costs. */
const { rule } = defineProps<{ rule: RuleRow }>()
const [AREAS_INLINE, PLACES_NAMED, MOVES] = [4, 8, 50]
const unmet = computed(() => rule.areas.filter(({ met }) => !met))
const causes = computed(() => Map.groupBy(unmet.value, ({ why }) => words.say(why!)))
const placesOf = (areas: readonly AreaRow[]): string =>
  t('report.attention.list', {
    names: areas
      .slice(0, PLACES_NAMED)
      .map(({ place }) => place)
      .join(', '),
    others: Math.max(0, areas.length - PLACES_NAMED),
  })
const share = (value: number): number => Math.min(1, value / rule.limit! || 0)
</script>

<template>
  <div class="row wrap standing">
    <span v-if="rule.met" class="badge good"><Check :size="12" aria-hidden="true" />{{ t('rule.badge.met') }}</span>
    <span v-else class="badge warn"><TriangleAlert :size="12" aria-hidden="true" />{{ t('rule.badge.unmet') }}</span>
    <span v-if="rule.binds || (rule.binds === false && rule.met)" class="badge">{{
      t(rule.binds ? 'rule.badge.binds' : 'rule.badge.free')
    }}</span>
    <span v-if="rule.areas.length === 0" class="muted">
      {{ t('rule.nowhere', { people: String(rule.people.length > 0) }) }}
    </span>
    <span v-for="area in rule.areas.length > AREAS_INLINE ? [] : rule.areas" :key="area.place" class="row area">
      <span v-if="area.place" class="muted">{{ area.place }}</span>
      <FitBar v-if="rule.kind === 'total'" :share="share(area.value)" />
      <span :class="{ warn: !area.met }">{{ words.say(area.text) }}</span>
    </span>
  </div>
  <details v-if="rule.areas.length > AREAS_INLINE">
    <summary>
      {{ t('rule.areas', { count: rule.areas.length, unmet: unmet.length, scope: rule.areas[0]!.scope }) }}
    </summary>
    <ul class="areas small">
      <li v-for="{ place, text, met } in rule.areas" :key="place" class="row">
        <span class="grow clip muted" :title="place">{{ place }}</span>
        <span :class="{ warn: !met }">{{ words.say(text) }}{{ met ? '' : `, ${t('rule.notMet')}` }}</span>
      </li>
    </ul>
  </details>
  <p v-for="[why, areas] in causes" :key="why" class="callout warn">
    <strong v-if="areas[0]!.place">{{ placesOf(areas) }}. </strong>{{ why }}
  </p>

  <p v-if="rule.pending" class="muted">{{ t('rule.cost.pending') }}</p>
  <template v-else-if="rule.cost && rule.binds !== false">
    <p>
      <span class="muted">{{ t('rule.cost.without') }}</span> {{ rule.cost.effects.map(words.say).join(' ') }}
    </p>
    <details v-if="rule.cost.moves.length > 0">
      <summary>{{ t('rule.cost.moves', { count: rule.cost.moves.length }) }}</summary>
      <MoveList :moves="rule.cost.moves.slice(0, MOVES)" :count="rule.cost.moves.length" />
    </details>
  </template>
</template>

<style scoped>
.area {
  gap: 6px;
  margin: 0 6px;
  font-variant-numeric: tabular-nums;
}
.areas {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(260px, 1fr));
  gap: 2px 28px;
  margin-top: 6px;
}
summary {
  width: fit-content;
  min-height: 24px;
  color: var(--accent-text);
  cursor: pointer;
}
</style>

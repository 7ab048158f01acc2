<script setup lang="ts">
import { Check, TriangleAlert } from '@lucide/vue'
import type { RuleRow } from '@main/app/rules/rows'
import { t, words } from '@renderer/api/words'
import MoveList from '@renderer/features/plan/MoveList.vue'
import FitBar from '@renderer/ui/FitBar.vue'
import { computed } from 'vue'

/** How a rule stands in the plan, and what it costs. */
const { rule } = defineProps<{ rule: RuleRow }>()
const [AREAS_INLINE, WARNINGS, MOVES] = [4, 5, 50]
const unmet = computed(() => rule.areas.filter(({ met }) => !met))
const share = (value: number): number => Math.min(1, value / rule.limit! || 0)
</script>

<template>
  <div class="row wrap standing">
    <span v-if="rule.met" class="badge good"><Check :size="12" aria-hidden="true" />{{ t('rule.badge.met') }}</span>
    <span v-else class="badge warn"><TriangleAlert :size="12" aria-hidden="true" />{{ t('rule.badge.unmet') }}</span>
    <span v-if="rule.binds !== null" class="badge">{{ t(rule.binds ? 'rule.badge.binds' : 'rule.badge.free') }}</span>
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
  <p v-for="{ place, why } in unmet.slice(0, WARNINGS)" :key="place" class="callout warn">
    <strong v-if="place">{{ place }}. </strong>{{ words.say(why!) }}
  </p>
  <p v-if="unmet.length > WARNINGS" class="muted small">{{ t('list.more', { count: unmet.length - WARNINGS }) }}</p>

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

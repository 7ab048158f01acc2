<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import CheckField from '@renderer/ui/CheckField.vue'
import SegmentedControl from '@renderer/ui/SegmentedControl.vue'
import { computed } from 'vue'
import PointsField from './PointsField.vue'
import { useRound } from './store'

const [app, round] = [useApp(), useRound()]
const limited = computed(() => (app.workspace?.settings.moveThreshold ?? null) !== null)
const approved = computed(() => Boolean(app.workspace?.counts.approvals))
/** While the switch is off, what it would count from. */
const from = computed(() => (limited.value ? app.workspace!.settings.movesFrom : round.hasToday ? 'today' : 'approval'))
const hasBoth = computed(() => (from.value === 'today' ? approved.value : round.hasToday))
const hint = computed(() =>
  from.value === 'today' ? 'options.fewMoves.today' : approved.value ? 'rules.fewMoves.hint' : 'rules.fewMoves.locked',
)
const sources = computed(() =>
  (['today', 'approval'] as const).map((value) => ({ value, label: t(`options.movesFrom.${value}`) })),
)
</script>

<template>
  <CheckField
    :label="t('rules.fewMoves')"
    :hint="t(hint)"
    :disabled="!limited && !approved && !round.hasToday"
    :model-value="limited"
    @update:model-value="$event ? round.limitMoves(from) : app.run('settings.updateRound', { moveThreshold: null })"
  />
  <template v-if="limited">
    <SegmentedControl
      v-if="hasBoth"
      class="from"
      :label="t('options.movesFrom')"
      :options="sources"
      :model-value="from"
      @update:model-value="round.limitMoves"
    />
    <PointsField setting="moveThreshold" :label="t('options.stayPoints')" />
  </template>
</template>

<style scoped>
.from {
  margin-left: 26px;
}
</style>

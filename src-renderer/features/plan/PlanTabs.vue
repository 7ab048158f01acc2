<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import { useRound } from '@renderer/features/moves/store'
import SegmentedControl from '@renderer/ui/SegmentedControl.vue'
import { computed, watchEffect } from 'vue'
import { TABS, usePlanView, type Tab } from './store'

/** The views that the workspace has a use for. They fold into a list where they would crowd out the filters. */
defineProps<{ width: number }>()
const [TAB_WIDTH, FILTERS_WIDTH] = [90, 280]
const [app, round, view] = [useApp(), useRound(), usePlanView()]
const overrides = computed(() => app.workspace?.counts.overrides ?? 0)
const options = computed(() => {
  const inUse: Partial<Record<Tab, boolean>> = {
    moves: round.hasMoves,
    wishes: round.hasWishes,
    overrides: overrides.value > 0,
  }
  return TABS.filter((tab) => inUse[tab] ?? true).map((value) => ({
    value,
    label: t(`plan.view.${value}`, { count: overrides.value }),
  }))
})

// Undo can take away the last wish, current position or override.
watchEffect(() => options.value.some(({ value }) => value === view.tab) || (view.tab = view.layout))
</script>

<template>
  <select
    v-if="width > 0 && width < options.length * TAB_WIDTH + FILTERS_WIDTH"
    v-model="view.tab"
    :aria-label="t('plan.view')"
  >
    <option v-for="{ value, label } in options" :key="value" :value>{{ label }}</option>
  </select>
  <SegmentedControl v-else v-model="view.tab" :label="t('plan.view')" :options />
</template>

<style scoped>
select {
  max-width: 130px;
}
</style>

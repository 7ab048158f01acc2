<script setup lang="ts">
import { Ban, Pin, PinOff, X } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import type { Ticks } from './ticks'

/** Pins, unpins or rules out the selected appointments, in one step. */
const { ticks } = defineProps<{ ticks: Ticks }>()
const ICONS = { pin: Pin, unpin: PinOff, 'rule-out': Ban }
const app = useApp()

async function decide(decision: keyof typeof ICONS): Promise<void> {
  await app.run('overrides.decide', { ids: [...ticks.ids], decision })
  ticks.ids.clear()
}
</script>

<template>
  <div class="bulk callout row wrap" role="group" :aria-label="t('bulk.count', { count: ticks.ids.size })">
    <strong class="grow">{{ t('bulk.count', { count: ticks.ids.size }) }}</strong>
    <AppButton v-for="(icon, decision) in ICONS" :key="decision" :icon @click="decide(decision)">{{
      t(`override.${decision}`)
    }}</AppButton>
    <AppButton kind="quiet" :icon="X" :label="t('bulk.clear')" @click="ticks.ids.clear()" />
  </div>
</template>

<style scoped>
.bulk {
  flex: none;
  margin-bottom: 10px;
  padding-block: 6px;
}
.grow {
  flex-basis: 100px;
}
</style>

<script setup lang="ts">
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import SidePanel from '@renderer/ui/SidePanel.vue'
import FitBreakdown from './FitBreakdown.vue'

export interface Pair {
  readonly candidateId: number
  readonly positionId: number
}

const pair = defineModel<Pair | null>({ required: true })
const details = useQuery('plan.pair', () => pair.value)
</script>

<template>
  <SidePanel
    v-if="pair && details"
    :title="details.candidate"
    :subtitle="t('pair.as', { position: details.position, fit: words.fit(details.fit) })"
    @close="pair = null"
  >
    <p v-for="(bar, at) in details.bars" :key="at" class="callout warn">{{ words.say(bar) }}</p>
    <FitBreakdown :breakdown="details" />
  </SidePanel>
</template>

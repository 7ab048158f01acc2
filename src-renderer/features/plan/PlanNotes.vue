<script setup lang="ts">
import { Equal, History, TriangleAlert } from '@lucide/vue'
import type { AttentionKind } from '@main/domain/plan/attention'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import NoteChip from '@renderer/ui/NoteChip.vue'
import { useRouter } from 'vue-router'
import { usePlanView } from './store'

/** What needs attention, each leading to its place. */
const [view, router] = [usePlanView(), useRouter()]
const points = useQuery('plan.attention', () => ({}), { lowPriority: true })
const drift = useQuery('approvals.drift', () => ({}), { lowPriority: true })

function narrowTo(show: typeof view.show): void {
  const isShown = view.tab === view.layout && view.show === show
  ;[view.tab, view.search, view.show] = [view.layout, '', isShown ? 'all' : show]
}

const LEADS: Record<AttentionKind, () => unknown> = {
  vacant: () => narrowTo('vacant'),
  rules: () => router.push('/rules'),
  leftOut: () => ([view.tab, view.search] = ['moves', '']),
  againstRule: () => (view.tab = 'overrides'),
  weak: () => narrowTo('weak'),
  ties: () => narrowTo('tied'),
}
</script>

<template>
  <NoteChip
    v-for="{ kind, text } in points"
    :key="kind"
    :warn="kind !== 'ties'"
    :icon="kind === 'ties' ? Equal : TriangleAlert"
    @click="LEADS[kind]()"
  >
    {{ words.say(text) }}
  </NoteChip>
  <NoteChip v-if="drift" :icon="History" @click="router.push('/history')">{{ t('history.drift', drift) }}</NoteChip>
</template>

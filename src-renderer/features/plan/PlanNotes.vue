<script setup lang="ts">
import { Equal, History, TriangleAlert } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import NoteChip from '@renderer/ui/NoteChip.vue'
import { useRouter } from 'vue-router'
import { usePlanView } from './store'

defineProps<{ summary: Result<'plan.summary'> }>()
const emit = defineEmits<{ overrides: []; ties: [] }>()
const [app, view, router] = [useApp(), usePlanView(), useRouter()]
const ties = useQuery('plan.ties', () => ({}), { lowPriority: true })
const drift = useQuery('approvals.drift', () => ({}), { lowPriority: true })

function showTies(): void {
  view.show = view.show === 'unsure' ? 'all' : 'unsure'
  emit('ties')
}
</script>

<template>
  <NoteChip v-if="app.workspace?.plan.unmet" warn :icon="TriangleAlert" @click="router.push('/rules')">
    {{ t('rule.chip.unmet', { count: app.workspace.plan.unmet }) }}
  </NoteChip>
  <NoteChip v-if="summary.pinsAgainstRules" warn :icon="TriangleAlert" @click="emit('overrides')">
    {{ t('plan.pinsAgainstRules', { count: summary.pinsAgainstRules }) }}
  </NoteChip>
  <NoteChip v-if="ties" :icon="Equal" @click="showTies">
    {{ t('plan.tiesBriefly', { count: ties }) }}
  </NoteChip>
  <NoteChip v-if="drift" :icon="History" @click="router.push('/history')">{{ t('history.drift', drift) }}</NoteChip>
</template>

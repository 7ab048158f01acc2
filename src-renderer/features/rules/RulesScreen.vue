<script setup lang="ts">
import { Plus, Scale } from '@lucide/vue'
import type { RuleKind } from '@main/domain/rules/shape'
import { useQuery } from '@renderer/api/query'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import ExportMenu from '@renderer/features/export/ExportMenu.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import AppMenu from '@renderer/ui/AppMenu.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import { computed, ref } from 'vue'
import NewRule from './NewRule.vue'
import PlanStatus from './PlanStatus.vue'
import RuleCard from './RuleCard.vue'

const KINDS = ['total', 'atLeast', 'atMost', 'only', 'apart', 'together'] as const
/** Each cost takes a search, so those of a longer list wait until they are asked for. */
const COSTED_UNASKED = 12
const PAGE = 30

const app = useApp()
const [adding, asked, shown] = [ref<RuleKind | null>(null), ref(false), ref(PAGE)]
const count = computed(() => app.workspace?.counts.rules ?? 0)
const costs = computed(() => asked.value || count.value <= COSTED_UNASKED)
const rules = useQuery('rules.list', () => ({ costs: costs.value }))
const choices = useQuery('rules.choices', () => ({}))
const kinds = computed(() => KINDS.map((kind) => ({ label: t(`rule.kind.${kind}`), run: () => (adding.value = kind) })))
</script>

<template>
  <ScreenLayout :title="t('rule.screen')">
    <template v-if="count > 0" #actions>
      <AppButton v-if="!costs" @click="asked = true">{{ t('rule.cost.ask') }}</AppButton>
      <ExportMenu what="rules" />
      <AppMenu :items="kinds">
        <AppButton kind="primary" :icon="Plus">{{ t('rule.add') }}</AppButton>
      </AppMenu>
    </template>
    <PlanStatus v-if="count > 0" />
    <div v-if="rules && choices" class="stack rules">
      <NewRule v-if="adding" :key="adding" :kind="adding" :choices @close="adding = null" />
      <EmptyState v-else-if="count === 0" :icon="Scale" :title="t('rule.empty')" :text="t('rule.empty.text')">
        <AppButton v-for="{ label, run } in kinds" :key="label" :icon="Plus" @click="run">{{ label }}</AppButton>
      </EmptyState>
      <ul v-if="rules.length > 0" class="stack" :aria-label="t('rule.screen')">
        <RuleCard v-for="rule in rules.slice(0, shown)" :key="rule.id" :rule :choices />
      </ul>
      <div v-if="rules.length > shown">
        <AppButton @click="shown += PAGE">{{
          t('rule.showMore', { count: Math.min(PAGE, rules.length - shown) })
        }}</AppButton>
      </div>
    </div>
  </ScreenLayout>
</template>

<style scoped>
.rules {
  padding-bottom: 20px;
}
</style>

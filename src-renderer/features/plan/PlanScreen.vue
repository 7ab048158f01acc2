<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import PairPanel from '@renderer/features/explain/PairPanel.vue'
import PlanChecks from '@renderer/features/explain/PlanChecks.vue'
import VacancyPanel from '@renderer/features/explain/VacancyPanel.vue'
import DataHints from '@renderer/features/guide/DataHints.vue'
import FirstSteps from '@renderer/features/guide/FirstSteps.vue'
import MovesView from '@renderer/features/moves/MovesView.vue'
import RoundNotes from '@renderer/features/moves/RoundNotes.vue'
import WishesView from '@renderer/features/moves/WishesView.vue'
import OverrideList from '@renderer/features/overrides/OverrideList.vue'
import PlanStatus from '@renderer/features/rules/PlanStatus.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import { useElementSize } from '@vueuse/core'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import PlanBoard from './board/PlanBoard.vue'
import PdfDialog from './PdfDialog.vue'
import PlanActions from './PlanActions.vue'
import PlanFilters from './PlanFilters.vue'
import PlanHeadline from './PlanHeadline.vue'
import PlanNotes from './PlanNotes.vue'
import PlanTable from './PlanTable.vue'
import PlanTabs from './PlanTabs.vue'
import { usePlanView, type Subject } from './store'

/** In pixels. Narrower than this, as beside a panel, the toolbar would wrap. */
const ROOMY = 720
const [app, route, router, view] = [useApp(), useRoute(), useRouter(), usePlanView()]
view.tab = view.layout
const { width } = useElementSize(useTemplateRef('toolbar'))
const compact = computed(() => width.value > 0 && width.value < ROOMY)
const summary = useQuery('plan.summary', () => ({}))
/** Kept in the URL, so that links open it and Back returns to it. */
const subject = computed<Subject | null>({
  get: () => {
    const { candidate, position } = route.query
    return position ? { candidateId: candidate ? Number(candidate) : null, positionId: Number(position) } : null
  },
  set: (next) =>
    void router.replace({ query: { candidate: next?.candidateId ?? undefined, position: next?.positionId } }),
})
const exporting = ref(false)
const ready = computed(() => Boolean(app.workspace?.counts.positions && app.workspace.counts.candidates))

watch(
  () => 'export' in route.query,
  (wantsPdf) => {
    if (!wantsPdf) return
    exporting.value = true
    void router.replace('/plan')
  },
  { immediate: true },
)
</script>

<template>
  <ScreenLayout :title="t('plan.title')">
    <template v-if="ready" #actions><PlanActions :compact @pdf="exporting = true" /></template>
    <FirstSteps v-if="!ready" />
    <template v-else-if="summary">
      <PlanHeadline :summary />
      <PlanStatus v-if="app.workspace?.plan.underRules">
        <AppButton
          v-if="view.tab === 'table' && !app.workspace.plan.updating && !view.asksFirmness"
          :title="t('rule.firmness.hint')"
          @click="view.asksFirmness = true"
          >{{ t('rule.firmness.ask') }}</AppButton
        >
      </PlanStatus>
      <div class="notes row wrap">
        <PlanNotes />
        <RoundNotes @show="view.tab = $event" />
        <DataHints />
      </div>
      <div ref="toolbar" class="row wrap">
        <PlanTabs :width />
        <PlanFilters v-if="view.tab === view.layout" :has-departments="summary.hasDepartments" />
      </div>
      <PlanBoard v-if="view.tab === 'board'" v-model="subject" :has-departments="summary.hasDepartments" :width />
      <PlanTable v-else-if="view.tab === 'table'" v-model="subject" :has-departments="summary.hasDepartments" />
      <MovesView v-else-if="view.tab === 'moves'" v-model="subject" />
      <WishesView v-else-if="view.tab === 'wishes'" />
      <OverrideList v-else-if="view.tab === 'overrides'" @ask="subject = $event" />
      <PlanChecks v-else @ask="subject = $event" />
    </template>
    <PdfDialog v-model:open="exporting" :approval-id="null" />
    <template #aside>
      <PairPanel v-if="subject?.candidateId" :model-value="subject" @update:model-value="subject = $event" />
      <VacancyPanel
        v-else-if="subject"
        :key="subject.positionId"
        :position-id="subject.positionId"
        @close="subject = null"
        @ask="subject = $event"
      />
    </template>
  </ScreenLayout>
</template>

<style scoped>
.notes {
  gap: 6px;
}
.notes:not(:has(*)) {
  display: none;
}
</style>

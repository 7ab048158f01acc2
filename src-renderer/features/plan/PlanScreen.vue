<script setup lang="ts">
import { FileDown } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import PairPanel from '@renderer/features/explain/PairPanel.vue'
import PlanChecks from '@renderer/features/explain/PlanChecks.vue'
import VacancyPanel from '@renderer/features/explain/VacancyPanel.vue'
import ExportMenu from '@renderer/features/export/ExportMenu.vue'
import FeedbackButton from '@renderer/features/feedback/FeedbackButton.vue'
import DataHints from '@renderer/features/guide/DataHints.vue'
import FirstSteps from '@renderer/features/guide/FirstSteps.vue'
import ApproveButton from '@renderer/features/history/ApproveButton.vue'
import MovesView from '@renderer/features/moves/MovesView.vue'
import RoundNotes from '@renderer/features/moves/RoundNotes.vue'
import { useRound } from '@renderer/features/moves/store'
import WishesView from '@renderer/features/moves/WishesView.vue'
import OverrideList from '@renderer/features/overrides/OverrideList.vue'
import PlanStatus from '@renderer/features/rules/PlanStatus.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import SegmentedControl from '@renderer/ui/SegmentedControl.vue'
import { computed, ref, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import PdfDialog from './PdfDialog.vue'
import PlanFigures from './PlanFigures.vue'
import PlanFilters from './PlanFilters.vue'
import PlanNotes from './PlanNotes.vue'
import PlanTable from './PlanTable.vue'
import RulesButton from './RulesButton.vue'
import { usePlanView, type Subject } from './store'
import UnplacedPeople from './UnplacedPeople.vue'

const VIEWS = ['table', 'moves', 'wishes', 'overrides', 'checks'] as const
const [app, route, router] = [useApp(), useRoute(), useRouter()]
const [round, planView] = [useRound(), usePlanView()]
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
const view = ref<(typeof VIEWS)[number]>('table')
const exporting = ref(false)
const ready = computed(() => Boolean(app.workspace?.counts.positions && app.workspace.counts.candidates))
const isInUse = (name: typeof view.value): boolean =>
  name === 'moves' ? round.hasMoves : name !== 'wishes' || round.hasWishes
const views = computed(() =>
  VIEWS.filter(isInUse).map((value) => ({
    value,
    label: t(`plan.view.${value}`, { count: app.workspace?.counts.overrides ?? 0 }),
  })),
)

// Undo can take away the last wish or current position.
watch(views, () => isInUse(view.value) || (view.value = 'table'))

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
    <template v-if="ready" #actions>
      <RulesButton />
      <ApproveButton />
      <FeedbackButton :label="t('feedback.title')" />
      <ExportMenu what="plan" :label="t('plan.asSpreadsheet')" />
      <AppButton kind="primary" :icon="FileDown" :disabled="app.workspace?.plan.updating" @click="exporting = true">{{
        t('pdf.export')
      }}</AppButton>
    </template>
    <FirstSteps v-if="!ready" />
    <template v-else-if="summary">
      <PlanFigures :totals="summary.totals" />
      <PlanStatus v-if="app.workspace?.plan.underRules">
        <AppButton
          v-if="view === 'table' && !app.workspace.plan.updating && !planView.asksFirmness"
          :title="t('rule.firmness.hint')"
          @click="planView.asksFirmness = true"
          >{{ t('rule.firmness.ask') }}</AppButton
        >
      </PlanStatus>
      <div class="notes row wrap">
        <PlanNotes :summary @overrides="view = 'overrides'" @ties="view = 'table'" />
        <RoundNotes :left-out="summary.leftOut" @show="view = $event" />
        <DataHints />
      </div>
      <div class="row wrap">
        <SegmentedControl v-model="view" :label="t('plan.view')" :options="views" />
        <PlanFilters v-if="view === 'table'" :has-departments="summary.hasDepartments" />
      </div>
      <template v-if="view === 'table'">
        <PlanTable v-model="subject" :has-departments="summary.hasDepartments" />
        <UnplacedPeople @ask="subject = $event" />
      </template>
      <MovesView v-else-if="view === 'moves'" v-model="subject" />
      <WishesView v-else-if="view === 'wishes'" />
      <OverrideList v-else-if="view === 'overrides'" @ask="subject = $event" />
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
.notes:not(:has(*)) {
  display: none;
}
</style>

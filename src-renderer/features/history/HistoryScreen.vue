<script setup lang="ts">
import { FileDown, History, Trash2 } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import FeedbackButton from '@renderer/features/feedback/FeedbackButton.vue'
import PdfDialog from '@renderer/features/plan/PdfDialog.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import { includes } from '@renderer/ui/sorting'
import { computed, reactive, ref, watch } from 'vue'
import { useRouter } from 'vue-router'
import PlanComparison from './PlanComparison.vue'

const [app, router] = [useApp(), useRouter()]
const approvals = useQuery('approvals.list', () => ({}))
const search = ref('')
const shown = computed(() => approvals.value?.filter(({ name }) => includes(search.value, name)) ?? [])
/** Null stands for the current plan. */
const sides = reactive<Record<'from' | 'to', number | null>>({ from: null, to: null })
const exporting = reactive<{ open: boolean; id: number | null }>({ open: false, id: null })

watch(approvals, (list = []) => {
  const exists = (id: number | null): boolean => list.some((approval) => approval.id === id)
  if (!exists(sides.to)) sides.to = null
  if (!exists(sides.from) && (sides.from !== null || sides.to === null)) sides.from = list[0]?.id ?? null
})
</script>

<template>
  <ScreenLayout :title="t('history.title')">
    <EmptyState
      v-if="approvals?.length === 0"
      :icon="History"
      :title="t('history.empty')"
      :text="t('history.empty.text')"
    >
      <AppButton kind="primary" @click="router.push('/plan')">{{ t('history.toPlan') }}</AppButton>
    </EmptyState>
    <div v-else-if="approvals" class="history">
      <section class="stack">
        <h3>{{ t('history.approved') }}</h3>
        <SearchBox v-if="approvals.length > 1 || search" v-model="search" :label="t('history.search')" />
        <ul class="stack">
          <li
            v-for="{ id, name, approvedAt, total, filled, seats } in shown"
            :key="id"
            class="card row"
            :class="{ chosen: id === sides.from }"
          >
            <div class="grow">
              <button type="button" class="link" @click="sides.from = id">{{ name }}</button>
              <p class="muted small">{{ words.date(approvedAt, true) }}</p>
              <p class="small">
                {{ t('history.line', { filled, seats, average: words.fit(filled ? total / filled : 0, 0) }) }}
              </p>
            </div>
            <AppButton
              kind="quiet"
              :icon="FileDown"
              :label="t('history.pdf', { name })"
              @click="Object.assign(exporting, { id, open: true })"
            />
            <FeedbackButton :approval-id="id" :label="t('feedback.open.approved', { name })" />
            <AppButton
              kind="quiet"
              :icon="Trash2"
              :label="t('history.delete', { name })"
              @click="app.run('approvals.delete', { id })"
            />
          </li>
        </ul>
      </section>
      <section class="stack loose">
        <div class="row wrap">
          <label v-for="side in ['from', 'to'] as const" :key="side" class="side row">
            <strong>{{ t(`history.${side}`) }}</strong>
            <select v-model="sides[side]">
              <option :value="null">{{ t('history.today') }}</option>
              <option v-for="{ id, name } in approvals" :key="id" :value="id">{{ name }}</option>
            </select>
          </label>
        </div>
        <p v-if="sides.from === sides.to" class="muted">{{ t('history.same') }}</p>
        <PlanComparison v-else v-bind="sides" />
      </section>
    </div>
    <PdfDialog v-model:open="exporting.open" :approval-id="exporting.id" />
  </ScreenLayout>
</template>

<style scoped>
.history {
  display: flex;
  flex-wrap: wrap;
  gap: 20px 32px;
  padding-bottom: 24px;
}
section {
  flex: 1 1 280px;
  min-width: 0;
}
section + section {
  flex: 5 1 460px;
}
.search {
  width: 100%;
}
.card {
  gap: 0;
  padding: 8px 6px 10px 14px;
}
.chosen {
  border-color: var(--accent);
}
.card .link {
  font-weight: 600;
}
.side {
  max-width: 100%;
}
select {
  max-width: 280px;
}
</style>

<script setup lang="ts">
import { Star } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { useRowWindow } from '@renderer/api/window'
import { t } from '@renderer/api/words'
import { useSelectedId } from '@renderer/shell/selection'
import CheckField from '@renderer/ui/CheckField.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import VirtualTable from '@renderer/ui/VirtualTable.vue'
import { computed, ref, watch } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import ScorecardSheet from './ScorecardSheet.vue'
import { useScorecard } from './store'

const [app, router, scorecard] = [useApp(), useRouter(), useScorecard()]
const selectedId = useSelectedId('/scorecard')
const search = ref('')
const viewpoint = computed(() => ({ raterId: scorecard.raterId, positionId: scorecard.positionId }))
const positions = useQuery('positions.list', () => ({}), { lowPriority: true })
const { count, rowAt, rows, show } = useRowWindow('scorecard.people', () => ({
  ...viewpoint.value,
  search: search.value,
}))
const card = useQuery('scorecard.get', () =>
  selectedId.value === null ? null : { ...viewpoint.value, candidateId: selectedId.value, blind: scorecard.blind },
)

watch(rows, ([first]) => {
  const isShown = router.currentRoute.value.path.startsWith('/scorecard')
  if (first && isShown && (selectedId.value === null || card.value === null)) selectedId.value = first.id
})

function next(): void {
  if (card.value?.nextId) selectedId.value = card.value.nextId
  else void router.push('/plan')
}
</script>

<template>
  <ScreenLayout :title="t('scorecard.title')">
    <template v-if="app.workspace?.counts.candidates" #actions>
      <RouterLink v-if="!app.workspace.counts.raters" class="small" to="/raters">{{ t('scorecard.panel') }}</RouterLink>
      <template v-else>
        <CheckField v-if="scorecard.raterId !== null" v-model="scorecard.blind" :label="t('scorecard.blind')" />
        <select v-model="scorecard.raterId" :aria-label="t('scorecard.as')">
          <option :value="null">{{ t('scorecard.as.manager') }}</option>
          <option v-for="{ id, name } in scorecard.raters" :key="id" :value="id">
            {{ t('scorecard.as.rater', { name }) }}
          </option>
        </select>
      </template>
      <select v-if="positions && positions.length > 1" v-model="scorecard.positionId" :aria-label="t('scorecard.for')">
        <option :value="null">{{ t('scorecard.for.all') }}</option>
        <option v-for="{ id, label } in positions" :key="id" :value="id">{{ label }}</option>
      </select>
    </template>
    <EmptyState
      v-if="app.workspace?.counts.candidates === 0"
      :icon="Star"
      :title="t('scorecard.empty')"
      :text="t('scorecard.empty.text')"
    >
      <RouterLink to="/candidates">{{ t('candidates.title') }}</RouterLink>
    </EmptyState>
    <div v-else class="parts">
      <div class="people stack">
        <SearchBox v-model="search" :label="t('candidates.search')" />
        <p v-if="count === 0" class="muted">{{ t('list.noMatch') }}</p>
        <VirtualTable
          v-else-if="count"
          open-on-enter
          :label="t('candidates.title')"
          columns="minmax(0, 1fr)"
          :count
          :row-at
          :is-selected="({ id }) => id === selectedId"
          @show="show"
          @select="({ id }) => (selectedId = id)"
        >
          <template #header>
            <span role="columnheader">{{ t('word.candidate') }}</span>
          </template>
          <template #default="{ row }">
            <span role="gridcell" class="person">
              <span class="clip">{{ row.name }}</span>
              <span class="clip muted small">{{
                t('scorecard.progress', { rated: row.rated, asked: row.asked })
              }}</span>
            </span>
          </template>
        </VirtualTable>
      </div>
      <div class="rating grow">
        <ScorecardSheet v-if="card" :key="`${card.candidateId} ${card.raterId}`" :card @next="next" />
      </div>
    </div>
  </ScreenLayout>
</template>

<style scoped>
select {
  max-width: 210px;
}
.parts {
  display: flex;
  flex: 1;
  gap: var(--gutter);
  min-height: 0;
}
.people {
  flex: none;
  width: clamp(140px, 15vw, 220px);
}
.people > :first-child {
  flex: none;
  width: 100%;
}
.person {
  display: grid;
  line-height: 1.2;
}
.rating {
  position: relative;
  container-type: inline-size;
  overflow: auto;
  /* Keeps the line in focus clear of the fits, which stay on top. */
  scroll-padding-block: 190px 60px;
}
</style>

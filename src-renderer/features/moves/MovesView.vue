<script setup lang="ts">
import type { Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import { useRowWindow } from '@renderer/api/window'
import { t, words } from '@renderer/api/words'
import { showFit } from '@renderer/features/explain/fits'
import { usePlanView, type Subject } from '@renderer/features/plan/store'
import SearchBox from '@renderer/ui/SearchBox.vue'
import SortHeader from '@renderer/ui/SortHeader.vue'
import { useSorting } from '@renderer/ui/sorting'
import VirtualTable from '@renderer/ui/VirtualTable.vue'
import { ref } from 'vue'
import ChoiceBadge from './ChoiceBadge.vue'
import SwitchOffer from './SwitchOffer.vue'

type Line = Result<'plan.moves'>['rows'][number]

/** The plan against today's staffing. */
const selected = defineModel<Subject | null>({ required: true })
const KINDS = ['without', 'moves', 'new', 'stays'] as const
const view = usePlanView()
const kind = ref<Line['kind'] | 'all'>('all')
const sorting = useSorting<'candidate' | 'from' | 'to'>()
const totals = useQuery('plan.moves', () => ({ limit: 1 }))
const { count, rowAt, show } = useRowWindow('plan.moves', () => ({
  search: view.search,
  show: kind.value,
  sort: sorting.state.key ?? ('kind' as const),
  descending: sorting.state.descending,
}))

function select({ candidateId, askAbout }: Line): void {
  if (askAbout !== null) selected.value = { candidateId, positionId: askAbout }
}
</script>

<template>
  <SwitchOffer kind="staying" />
  <div v-if="totals" class="kinds row wrap">
    <button
      v-for="one in KINDS"
      :key="one"
      type="button"
      class="badge"
      :class="{ warn: one === 'without' && totals.counts.without > 0 }"
      :aria-pressed="kind === one"
      @click="kind = kind === one ? 'all' : one"
    >
      {{ t(`moves.kind.${one}`) }} <strong>{{ words.number(totals.counts[one]) }}</strong>
    </button>
    <SearchBox v-model="view.search" class="search" :label="t('plan.search')" />
  </div>
  <p v-if="count === 0" class="muted">{{ t('list.noMatch') }}</p>
  <VirtualTable
    v-else-if="count"
    :label="t('plan.view.moves')"
    columns="minmax(0, 4fr) minmax(0, 4fr) minmax(0, 5fr) 92px"
    :count
    :row-at
    :is-selected="({ candidateId }) => candidateId === selected?.candidateId"
    :row-class="(line) => (line.kind === 'without' ? 'warning' : undefined)"
    @show="show"
    @select="select"
  >
    <template #header>
      <SortHeader :label="t('word.name')" v-bind="sorting.header('candidate')" />
      <SortHeader :label="t('moves.from')" v-bind="sorting.header('from')" />
      <SortHeader :label="t('moves.to')" v-bind="sorting.header('to')" />
      <span role="columnheader" class="figure">{{ t('word.fit') }}</span>
    </template>
    <template #default="{ row }">
      <span role="gridcell">
        <strong>{{ row.candidate }}</strong> <span class="muted small">{{ row.tag }}</span>
      </span>
      <span role="gridcell">
        {{ row.from }}
        <span v-if="row.abolished" class="badge">{{ t('moves.abolished') }}</span>
        <span v-else-if="row.kind === 'new'" class="badge good">{{ t('export.transfer.new') }}</span>
      </span>
      <span v-if="row.fit === null" role="gridcell" class="why">
        <strong class="warn">{{ t('export.transfer.without') }}</strong>
        <span class="small">{{ words.say(row.why ?? { code: 'moves.notMustPlace' }) }}</span>
      </span>
      <template v-else>
        <span role="gridcell">
          <span v-if="row.kind === 'stays'" class="muted">{{ t('export.transfer.stays') }}</span>
          <template v-else><span class="muted" aria-hidden="true">→&nbsp;</span>{{ row.to }}</template>
          <ChoiceBadge :rank="row.wishRank" />
        </span>
        <span role="gridcell" class="figure">{{ showFit(row.fit) }}</span>
      </template>
    </template>
  </VirtualTable>
</template>

<style scoped>
.kinds .badge {
  min-height: 28px;
  border: 0;
  border-radius: 14px;
  font-size: 13px;
  cursor: pointer;
}
.kinds [aria-pressed='true'] {
  box-shadow: 0 0 0 2px var(--accent);
}
.search {
  flex: 1 1 110px;
  min-width: 0;
  max-width: 200px;
  margin-left: auto;
}
.why {
  display: grid;
  grid-column: 3 / -1;
}
</style>

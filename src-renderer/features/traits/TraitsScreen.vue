<script setup lang="ts">
import { Tags } from '@lucide/vue'
import type { TraitKind } from '@main/domain/model'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import { useSelectedId } from '@renderer/shell/selection'
import AddField from '@renderer/ui/AddField.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import { firstFew } from '@renderer/ui/first-few'
import FitBar from '@renderer/ui/FitBar.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import SegmentedControl from '@renderer/ui/SegmentedControl.vue'
import SortHeader from '@renderer/ui/SortHeader.vue'
import { includes, useSorting } from '@renderer/ui/sorting'
import VirtualTable from '@renderer/ui/VirtualTable.vue'
import { computed, ref } from 'vue'
import { DEFAULT_POINTS, toPoints } from './penalty'
import PenaltyNote from './PenaltyNote.vue'
import TraitEditor from './TraitEditor.vue'

const app = useApp()
const traits = useQuery('traits.usage', () => ({}))
const selectedId = useSelectedId('/traits')
const selected = computed(() => traits.value?.find(({ id }) => id === selectedId.value))
const people = computed(() => app.workspace?.counts.candidates ?? 0)
const search = ref('')
const show = ref<TraitKind | 'all'>('all')
const sorting = useSorting<'name' | 'positions' | 'candidates'>()
const rows = computed(() =>
  sorting.apply(
    (traits.value ?? []).filter(
      ({ name, aliases, kind }) => [kind, 'all'].includes(show.value) && includes(search.value, name, ...aliases),
    ),
  ),
)

async function add(name: string): Promise<Fault | null> {
  const reply = await app.send('traits.add', { name, kind: show.value === 'negative' ? 'negative' : 'positive' })
  if (reply.ok) selectedId.value = reply.value
  return reply.ok ? null : reply.error
}
</script>

<template>
  <ScreenLayout :title="t('traits.title')">
    <template #actions><AddField :label="t('traits.add')" :add /></template>
    <EmptyState v-if="traits?.length === 0" :icon="Tags" :title="t('traits.empty')" :text="t('traits.empty.text')" />
    <template v-else-if="traits">
      <div class="toolbar row wrap">
        <SearchBox v-model="search" :label="t('traits.search')" />
        <SegmentedControl
          v-model="show"
          :label="t('list.show')"
          :options="
            (['all', 'positive', 'negative'] as const).map((value) => ({ value, label: t(`traits.show.${value}`) }))
          "
        />
      </div>
      <PenaltyNote v-if="!selected" :traits />
      <p v-if="rows.length === 0" class="muted">{{ t('list.noMatch') }}</p>
      <VirtualTable
        v-else
        :label="t('traits.title')"
        columns="minmax(120px, 2fr) minmax(110px, 3fr) minmax(110px, 1fr)"
        :count="rows.length"
        :row-at="(index) => rows[index]"
        :is-selected="({ id }) => id === selectedId"
        @select="({ id }) => (selectedId = id)"
      >
        <template #header>
          <SortHeader :label="t('word.trait')" v-bind="sorting.header('name')" />
          <SortHeader :label="t('traits.askedBy')" v-bind="sorting.header('positions', true)" />
          <SortHeader class="figure" :label="t('traits.heldBy')" v-bind="sorting.header('candidates', true)" />
        </template>
        <template #default="{ row }">
          <span role="gridcell"
            ><strong>{{ row.name }}</strong> <span class="muted small">{{ row.aliases.join(', ') }}</span></span
          >
          <span role="gridcell" class="small">
            <template v-if="row.kind === 'negative'">
              <span class="badge danger">{{
                t('traits.costs', { points: toPoints(row.penalty) ?? DEFAULT_POINTS })
              }}</span>
              {{ row.positions > 0 ? t('traits.ownRule', { positions: firstFew(row.askedBy, row.positions) }) : '' }}
            </template>
            <template v-else-if="row.positions > 0">{{ firstFew(row.askedBy, row.positions) }}</template>
            <span v-else class="muted">{{ t('traits.askedBy.none') }}</span>
          </span>
          <span role="gridcell" class="holders row">
            <FitBar :share="row.candidates / (people || 1)" />
            <span class="figure">{{ t('traits.heldBy.count', { count: row.candidates, people }) }}</span>
          </span>
        </template>
      </VirtualTable>
    </template>
    <template #aside>
      <TraitEditor v-if="selected" :key="selected.id" :trait="selected" @select="selectedId = $event" />
    </template>
  </ScreenLayout>
</template>

<style scoped>
.holders {
  justify-content: end;
}
.holders .bar {
  flex: 0 1 56px;
}
.holders .figure {
  min-width: 64px;
}
</style>

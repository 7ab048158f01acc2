<script setup lang="ts">
import { useRowWindow } from '@renderer/api/window'
import { t, words } from '@renderer/api/words'
import SortHeader from '@renderer/ui/SortHeader.vue'
import { useSorting } from '@renderer/ui/sorting'
import VirtualTable from '@renderer/ui/VirtualTable.vue'
import { useTemplateRef } from 'vue'
import { onPeopleAdded } from './added'
import { useCandidates } from './store'

const selectedId = defineModel<number | null>('selectedId', { required: true })
const candidates = useCandidates()
const sorting = useSorting<'name' | 'position' | 'fit'>()
const { count, rowAt, show } = useRowWindow('candidates.list', () => ({
  ...candidates.filter,
  sort: { by: sorting.state.key ?? ('entry' as const) },
  descending: sorting.state.descending,
}))

const table = useTemplateRef('table')
onPeopleAdded(() => sorting.state.key ?? table.value?.scrollTo(count.value! - 1))
</script>

<template>
  <p v-if="count === 0" class="muted">{{ t('list.noMatch') }}</p>
  <VirtualTable
    v-else-if="count"
    ref="table"
    :label="t('candidates.title')"
    columns="24px minmax(100px, 3fr) 64px minmax(90px, 2fr) minmax(64px, 1.7fr)"
    :count
    :row-at
    :is-selected="({ id }) => id === selectedId"
    @show="show"
    @select="({ id }) => (selectedId = id)"
    @toggle="({ id }) => candidates.toggle(id)"
  >
    <template #header>
      <span role="columnheader" class="tick">
        <input
          type="checkbox"
          :aria-label="t('bulk.tickAll')"
          :checked="candidates.ticked.size === count"
          :indeterminate="candidates.ticked.size > 0 && candidates.ticked.size < count"
          @change="candidates.ticked.size === count ? candidates.clearTicks() : candidates.tickAll()"
        />
      </span>
      <SortHeader :label="t('word.name')" v-bind="sorting.header('name')" />
      <span role="columnheader" class="traits figure">{{ t('traits.title') }}</span>
      <SortHeader :label="t('candidates.inPlan')" v-bind="sorting.header('position')" />
      <SortHeader class="figure" :label="t('word.fit')" v-bind="sorting.header('fit', true)" />
    </template>
    <template #default="{ row }">
      <span role="gridcell" class="tick" @click.stop>
        <input
          type="checkbox"
          tabindex="-1"
          :aria-label="t('bulk.tick', { name: row.name })"
          :checked="candidates.ticked.has(row.id)"
          @change="candidates.toggle(row.id)"
        />
      </span>
      <span role="gridcell"
        ><strong>{{ row.name }}</strong> <span class="id muted small">{{ row.tag }}</span></span
      >
      <span role="gridcell" class="traits figure" :class="row.traits === 0 ? 'warn' : 'muted'">{{ row.traits }}</span>
      <span role="gridcell">
        <template v-if="row.position">{{ row.position }}</template>
        <span v-else-if="row.available" class="muted">{{ t('plan.notPlaced') }}</span>
        <span v-else class="badge">{{ t('candidates.unavailable') }}</span>
      </span>
      <span role="gridcell" class="figure">{{ row.fit === null ? '' : words.fit(row.fit) }}</span>
    </template>
  </VirtualTable>
</template>

<style scoped>
.tick {
  display: flex;
}
.traits {
  padding-right: 12px;
}
.id {
  margin-left: 8px;
}
</style>

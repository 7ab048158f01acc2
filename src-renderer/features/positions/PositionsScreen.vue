<script setup lang="ts">
import { Briefcase } from '@lucide/vue'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import { useSelectedId } from '@renderer/shell/selection'
import AddField from '@renderer/ui/AddField.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import SortHeader from '@renderer/ui/SortHeader.vue'
import { includes, useSorting } from '@renderer/ui/sorting'
import VirtualTable from '@renderer/ui/VirtualTable.vue'
import { computed, ref } from 'vue'
import PositionEditor from './PositionEditor.vue'

const app = useApp()
const positions = useQuery('positions.list', () => ({}))
const selectedId = useSelectedId('/positions')
const position = useQuery('positions.get', () => (selectedId.value === null ? null : { id: selectedId.value }))
const search = ref('')
const sorting = useSorting<'name' | 'department' | 'seats' | 'filled' | 'qualities'>()
const rows = computed(() =>
  sorting.apply((positions.value ?? []).filter(({ name, department }) => includes(search.value, name, department))),
)

async function add(name: string): Promise<Fault | null> {
  const reply = await app.send('positions.add', { name })
  if (reply.ok) selectedId.value = reply.value
  return reply.ok ? null : reply.error
}
</script>

<template>
  <PositionEditor v-if="position" :key="position.id" :position @select="selectedId = $event" />
  <ScreenLayout v-else :title="t('positions.title')">
    <template #actions><AddField :label="t('positions.add')" :add /></template>
    <EmptyState
      v-if="positions?.length === 0"
      :icon="Briefcase"
      :title="t('positions.empty')"
      :text="t('positions.empty.text')"
    />
    <template v-else-if="positions">
      <SearchBox v-model="search" :label="t('positions.search')" />
      <VirtualTable
        :label="t('positions.title')"
        columns="2fr 1fr 90px 70px 90px"
        :count="rows.length"
        :row-at="(index) => rows[index]"
        @select="({ id }) => (selectedId = id)"
      >
        <template #header>
          <SortHeader :label="t('word.position')" v-bind="sorting.header('name')" />
          <SortHeader :label="t('word.department')" v-bind="sorting.header('department')" />
          <SortHeader class="figure" :label="t('positions.qualities')" v-bind="sorting.header('qualities', true)" />
          <SortHeader class="figure" :label="t('word.seats')" v-bind="sorting.header('seats', true)" />
          <SortHeader class="figure" :label="t('positions.filled')" v-bind="sorting.header('filled', true)" />
        </template>
        <template #default="{ row }">
          <strong role="gridcell">{{ row.name }}</strong>
          <span role="gridcell" class="muted">{{ row.department }}</span>
          <span role="gridcell" class="figure">{{ row.qualities }}</span>
          <span role="gridcell" class="figure">{{ row.seats }}</span>
          <span role="gridcell" class="figure">{{ row.filled }}</span>
        </template>
      </VirtualTable>
    </template>
  </ScreenLayout>
</template>

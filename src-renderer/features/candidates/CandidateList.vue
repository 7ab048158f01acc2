<script setup lang="ts">
import type { Result } from '@renderer/api/client'
import { useRowWindow } from '@renderer/api/window'
import { t, words } from '@renderer/api/words'
import { useFields } from '@renderer/features/fields/store'
import { useRound } from '@renderer/features/moves/store'
import SortHeader from '@renderer/ui/SortHeader.vue'
import { useSorting } from '@renderer/ui/sorting'
import VirtualTable from '@renderer/ui/VirtualTable.vue'
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef, watch } from 'vue'
import { onPeopleAdded } from './added'
import { useCandidates } from './store'

const selectedId = defineModel<number | null>('selectedId', { required: true })
const [candidates, fields, round] = [useCandidates(), useFields(), useRound()]
const sorting = useSorting<'name' | 'from' | 'position' | 'fit' | `${number}`>()
const sort = computed(() => {
  const { key } = sorting.state
  if (key === 'name' || key === 'from' || key === 'position' || key === 'fit') return { by: key }
  const field = fields.columns.find(({ id }) => `${id}` === key)
  return field ? { by: 'field' as const, id: field.id } : { by: 'entry' as const }
})
// The field that the list was sorted by is no longer a column.
watch(sort, ({ by }) => by === 'entry' && Object.assign(sorting.state, { key: null, descending: false }))
const { count, rowAt, show } = useRowWindow('candidates.list', () => ({
  ...candidates.filter,
  fieldIds: fields.columns.map(({ id }) => id),
  sort: sort.value,
  descending: sorting.state.descending,
}))

const table = useTemplateRef('table')
const { width } = useElementSize(() => table.value?.element)

/** In pixels: what the columns that are always there need, and what each further one does. */
const [BASE_WIDTH, COLUMN_WIDTH] = [490, 90]
// A person's panel holds their fields and current position, so beside it the list drops those that do not fit.
const room = computed(() =>
  selectedId.value === null ? Infinity : Math.max(0, Math.floor((width.value - BASE_WIDTH) / COLUMN_WIDTH)),
)
const showsToday = computed(() => round.hasToday && room.value > 0)
const shownFields = computed(() => fields.columns.slice(0, room.value - Number(showsToday.value)))
const columns = computed(() =>
  [
    '24px minmax(140px, 4fr)',
    ...shownFields.value.map(() => 'minmax(72px, 1.1fr)'),
    ...(showsToday.value ? ['minmax(82px, 2fr)'] : []),
    'minmax(116px, 2.2fr) 96px',
  ].join(' '),
)
const strengthsOf = ({ strengths }: Result<'candidates.list'>['rows'][number]): string =>
  strengths.map(({ name, level }) => `${name} ${words.level(level)}`).join(' · ')
const shown = (value: string | number | null | undefined): string =>
  typeof value === 'number' ? words.number(value) : (value ?? '')

onPeopleAdded(() => sorting.state.key ?? table.value?.scrollTo(count.value! - 1))
</script>

<template>
  <p v-if="count === 0" class="muted">{{ t('list.noMatch') }}</p>
  <VirtualTable
    v-else-if="count"
    ref="table"
    :label="t('candidates.title')"
    class="people"
    :columns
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
      <SortHeader :label="t('candidates.nameAndStrengths')" v-bind="sorting.header('name')" />
      <SortHeader
        v-for="{ id, name, type } in shownFields"
        :key="id"
        :class="{ 'figure number': type === 'number' }"
        :label="name"
        v-bind="sorting.header(`${id}`)"
      />
      <SortHeader v-if="showsToday" :label="t('word.currentPosition')" v-bind="sorting.header('from')" />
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
      <span role="gridcell" class="person">
        <span
          ><strong>{{ row.name }}</strong> <span class="id muted small">{{ row.tag }}</span></span
        >
        <span v-if="row.traits === 0" class="warn small">{{ t('candidates.notRated') }}</span>
        <span v-else class="clip muted small" :title="strengthsOf(row)">{{ strengthsOf(row) }}</span>
      </span>
      <span
        v-for="{ id, type } in shownFields"
        :key="id"
        role="gridcell"
        class="clip"
        :class="{ 'figure number': type === 'number' }"
        :title="shown(row.fields[id])"
        >{{ shown(row.fields[id]) }}</span
      >
      <span v-if="showsToday" role="gridcell" class="muted">{{ row.from }}</span>
      <span role="gridcell">
        <template v-if="row.position">{{ row.position }}</template>
        <span v-else-if="row.available" class="muted">{{ t('plan.notPlaced') }}</span>
        <span v-else class="badge">{{ t('candidates.unavailable') }}</span>
      </span>
      <span role="gridcell" class="figure">{{ row.fit === null ? '' : words.fit(row.fit, 0) }}</span>
    </template>
  </VirtualTable>
</template>

<style scoped>
.tick {
  display: flex;
}
/* With many fields the table scrolls sideways. */
.people :deep(.line) {
  min-width: min-content;
}
.person {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  line-height: 1.3;
}
.number {
  padding-right: 12px;
}
.id {
  margin-left: 8px;
}
</style>

<script setup lang="ts">
import type { Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import { firstFew } from '@renderer/ui/first-few'
import SortHeader from '@renderer/ui/SortHeader.vue'
import { useSorting } from '@renderer/ui/sorting'
import VirtualTable from '@renderer/ui/VirtualTable.vue'
import { computed, ref } from 'vue'

type Listed = Result<'positions.list'>[number]

const { positions } = defineProps<{ positions: readonly Listed[] }>()
defineEmits<{ open: [id: number] }>()

const STEP = 25
const sorting = useSorting<'name' | 'department' | 'qualities' | 'filled' | 'seats'>()
const rows = computed(() => sorting.apply(positions))
const hasDepartments = computed(() => positions.some(({ department }) => department))

const range = ref([0, 2 * STEP])
const show = (first: number, last: number): unknown =>
  (range.value = [Math.max(0, Math.floor(first / STEP) - 1) * STEP, (Math.ceil(last / STEP) + 1) * STEP])
const outlines = useQuery('positions.outlines', () => ({ ids: rows.value.slice(...range.value).map(({ id }) => id) }))
const outlineOf = computed(() => new Map(outlines.value?.map((outline) => [outline.id, outline])))

function qualitiesOf({ id, qualities: count, weighed }: Listed): string {
  const main = outlineOf.value.get(id)?.qualities
  const named = main?.map(({ name, weight }) => (weighed ? `${name}\u00a0${words.percent(weight, 0)}` : name))
  return named?.length ? firstFew(named, Math.max(count, named.length)) : ''
}

function holdersOf({ id, filled }: Listed): string {
  const named = outlineOf.value.get(id)?.appointed
  return named?.length ? firstFew(named, Math.max(filled, named.length)) : ''
}

function fitOf({ id, filled }: Listed): string {
  const outline = outlineOf.value.get(id)
  return outline?.appointed.length ? t('positions.fit', { filled, fit: words.fit(outline.averageFit, 0) }) : ''
}
</script>

<template>
  <VirtualTable
    :label="t('positions.title')"
    :columns="`minmax(120px, 2.2fr) ${hasDepartments ? 'minmax(50px, 1.4fr)' : ''} minmax(110px, 4fr) minmax(100px, 3fr) 48px`"
    :count="rows.length"
    :row-at="(index) => rows[index]"
    open-on-enter
    @show="show"
    @select="({ id }) => $emit('open', id)"
  >
    <template #header>
      <SortHeader :label="t('word.position')" v-bind="sorting.header('name')" />
      <SortHeader v-if="hasDepartments" :label="t('word.department')" v-bind="sorting.header('department')" />
      <SortHeader :label="t('positions.mainQualities')" v-bind="sorting.header('qualities', true)" />
      <SortHeader :label="t('candidates.inPlan')" v-bind="sorting.header('filled', true)" />
      <SortHeader class="figure" :label="t('word.seats')" v-bind="sorting.header('seats', true)" />
    </template>
    <template #default="{ row }">
      <strong role="gridcell">{{ row.name }}</strong>
      <span v-if="hasDepartments" role="gridcell" class="muted clip" :title="row.department">{{ row.department }}</span>
      <span role="gridcell" class="muted small">
        <span v-if="row.qualities === 0 || !row.weighed" class="badge warn">{{
          t(row.qualities === 0 ? 'positions.noQualities.short' : 'positions.notWeighed.short')
        }}</span>
        {{ qualitiesOf(row) }}
      </span>
      <span role="gridcell">
        <span class="holders clip" :title="holdersOf(row)">{{ holdersOf(row) }}</span>
        <span class="muted small">{{ fitOf(row) }}</span>{{ ' ' }}
        <span v-if="row.filled < row.seats" class="badge">{{
          row.seats === 1 ? t('plan.vacant', { count: 1 }) : t('positions.vacant', { count: row.seats - row.filled })
        }}</span>
      </span>
      <span role="gridcell" class="figure">{{ words.number(row.seats) }}</span>
    </template>
  </VirtualTable>
</template>

<style scoped>
.holders {
  display: block;
}
</style>

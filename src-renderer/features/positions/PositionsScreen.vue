<script setup lang="ts">
import { Briefcase, FileSpreadsheet, FolderOpen, LayoutTemplate } from '@lucide/vue'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { settled } from '@renderer/api/settled'
import { t } from '@renderer/api/words'
import ExportMenu from '@renderer/features/export/ExportMenu.vue'
import { useSelectedId } from '@renderer/shell/selection'
import AddField from '@renderer/ui/AddField.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import SortHeader from '@renderer/ui/SortHeader.vue'
import { includes, useSorting } from '@renderer/ui/sorting'
import { withTypeAhead } from '@renderer/ui/type-ahead'
import VirtualTable from '@renderer/ui/VirtualTable.vue'
import { computed, ref, watch } from 'vue'
import { useRouter } from 'vue-router'
import CopyDialog from './CopyDialog.vue'
import PositionEditor from './PositionEditor.vue'
import TemplateDialog from './TemplateDialog.vue'

const [app, router] = [useApp(), useRouter()]
const selectedId = useSelectedId('/positions')
const positions = useQuery('positions.list', () => (selectedId.value === null ? {} : null))
const position = useQuery('positions.get', () => (selectedId.value === null ? null : { id: selectedId.value }))
const search = ref('')
const sorting = useSorting<'name' | 'department' | 'seats' | 'filled' | 'qualities' | 'weights'>()
const dialog = ref<'templates' | 'copy' | null>(null)
/** Set once a position has been typed in, so that the name field has the focus on returning to the list. */
const adding = ref(false)
const all = computed(() =>
  (positions.value ?? []).map((row) => {
    const state = row.qualities === 0 ? 'empty' : !row.weighed ? 'none' : row.qualities === 1 ? 'single' : row.method
    return { ...row, weights: t('positions.weighedBy', { state }), ready: row.weighed && row.qualities > 0 }
  }),
)
const rows = computed(() =>
  sorting.apply(all.value.filter(({ name, department }) => includes(search.value, name, department))),
)

// If the open position is deleted, or its adding is undone, its id is taken out of the URL.
watch(position, (found) => found === null && (selectedId.value = null))

/** A position is a page of its own, so Back returns to the list. */
function open(id: number): void {
  adding.value = false
  void router.push(`/positions/${id}`)
}

function added(ids: readonly number[]): void {
  dialog.value = null
  search.value = ''
  if (ids.length === 1) open(ids[0]!)
}

async function add(name: string): Promise<Fault | null> {
  const reply = await app.send('positions.add', { name })
  if (!reply.ok) return reply.error
  adding.value = true
  await router.push(`/positions/${reply.value}`)
  await settled()
  return null
}
</script>

<template>
  <PositionEditor v-if="position" :key="position.id" :position @select="selectedId = $event" />
  <ScreenLayout v-else :title="t('positions.title')">
    <template #actions>
      <ExportMenu v-if="positions?.length" what="positions" />
      <AddField
        :label="t('positions.add')"
        :focused="adding || app.workspace?.counts.positions === 0"
        :add="(name) => withTypeAhead(() => add(name))"
      />
    </template>
    <TemplateDialog v-if="dialog === 'templates'" @close="dialog = null" @added="added" />
    <CopyDialog v-if="dialog === 'copy'" @close="dialog = null" @added="added" />
    <EmptyState
      v-if="positions?.length === 0"
      :icon="Briefcase"
      :title="t('positions.empty')"
      :text="t('positions.empty.text')"
    >
      <AppButton kind="primary" :icon="LayoutTemplate" @click="dialog = 'templates'">{{
        t('positions.templates.start')
      }}</AppButton>
      <AppButton :icon="FolderOpen" @click="dialog = 'copy'">{{ t('positions.copy') }}</AppButton>
      <AppButton :icon="FileSpreadsheet" @click="router.push('/import')">{{ t('action.import') }}</AppButton>
    </EmptyState>
    <template v-else-if="positions">
      <div class="row wrap">
        <SearchBox v-model="search" :label="t('positions.search')" />
        <span class="grow" />
        <AppButton :icon="LayoutTemplate" @click="dialog = 'templates'">{{ t('positions.templates') }}</AppButton>
        <AppButton :icon="FolderOpen" @click="dialog = 'copy'">{{ t('positions.copy') }}</AppButton>
      </div>
      <p v-if="rows.length === 0" class="muted" role="status">{{ t('list.noMatch') }}</p>
      <VirtualTable
        v-else
        :label="t('positions.title')"
        columns="minmax(110px, 3fr) minmax(70px, 2fr) minmax(104px, 2fr) 80px 60px 70px"
        :count="rows.length"
        :row-at="(index) => rows[index]"
        open-on-enter
        @select="({ id }) => open(id)"
      >
        <template #header>
          <SortHeader :label="t('word.position')" v-bind="sorting.header('name')" />
          <SortHeader :label="t('word.department')" v-bind="sorting.header('department')" />
          <SortHeader :label="t('weights.title')" v-bind="sorting.header('weights')" />
          <SortHeader class="figure" :label="t('positions.qualities')" v-bind="sorting.header('qualities', true)" />
          <SortHeader class="figure" :label="t('word.seats')" v-bind="sorting.header('seats', true)" />
          <SortHeader class="figure" :label="t('positions.filled')" v-bind="sorting.header('filled', true)" />
        </template>
        <template #default="{ row }">
          <strong role="gridcell">{{ row.name }}</strong>
          <span role="gridcell" class="muted clip" :title="row.department">{{ row.department }}</span>
          <span role="gridcell"
            ><span :class="row.ready ? 'muted' : 'badge warn'">{{ row.weights }}</span></span
          >
          <span role="gridcell" class="figure">{{ row.qualities }}</span>
          <span role="gridcell" class="figure">{{ row.seats }}</span>
          <span role="gridcell" class="figure">{{ row.filled }}</span>
        </template>
      </VirtualTable>
    </template>
  </ScreenLayout>
</template>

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
import { includes } from '@renderer/ui/sorting'
import { withTypeAhead } from '@renderer/ui/type-ahead'
import { computed, ref, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import CopyDialog from './CopyDialog.vue'
import PositionEditor from './PositionEditor.vue'
import PositionList from './PositionList.vue'
import TemplateDialog from './TemplateDialog.vue'

const [app, route, router] = [useApp(), useRoute(), useRouter()]
const selectedId = useSelectedId('/positions')
const positions = useQuery('positions.list', () => (selectedId.value === null ? {} : null))
const position = useQuery('positions.get', () => (selectedId.value === null ? null : { id: selectedId.value }))
const search = ref('')
const dialog = ref<'templates' | 'copy' | null>(null)
/** Set once a position has been typed in, so that the name field has the focus on returning to the list. */
const adding = ref(false)
const rows = computed(
  () => positions.value?.filter(({ name, department }) => includes(search.value, name, department)) ?? [],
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
        :focused="adding || 'add' in route.query || app.workspace?.counts.positions === 0"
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
      <div class="toolbar row wrap">
        <SearchBox v-model="search" :label="t('positions.search')" />
        <span class="grow" />
        <AppButton :icon="LayoutTemplate" @click="dialog = 'templates'">{{ t('positions.templates') }}</AppButton>
        <AppButton :icon="FolderOpen" @click="dialog = 'copy'">{{ t('positions.copy') }}</AppButton>
      </div>
      <p v-if="rows.length === 0" class="muted" role="status">{{ t('list.noMatch') }}</p>
      <PositionList v-else :positions="rows" @open="open" />
    </template>
  </ScreenLayout>
</template>

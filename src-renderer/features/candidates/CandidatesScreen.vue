<script setup lang="ts">
import { FileSpreadsheet, Users } from '@lucide/vue'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { settled } from '@renderer/api/settled'
import { t } from '@renderer/api/words'
import ExportMenu from '@renderer/features/export/ExportMenu.vue'
import FieldTools from '@renderer/features/fields/FieldTools.vue'
import { useSelectedId } from '@renderer/shell/selection'
import AddField from '@renderer/ui/AddField.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import SegmentedControl from '@renderer/ui/SegmentedControl.vue'
import { withTypeAhead } from '@renderer/ui/type-ahead'
import { ref, useTemplateRef } from 'vue'
import { useRouter } from 'vue-router'
import BulkBar from './BulkBar.vue'
import CandidateEditor from './CandidateEditor.vue'
import CandidateList from './CandidateList.vue'
import RateNext from './RateNext.vue'
import { useCandidates, type Show } from './store'
import TraitGrid from './TraitGrid.vue'

const SHOWS: readonly Show[] = ['all', 'placed', 'unplaced', 'unavailable', 'unrated']
const [app, candidates, router] = [useApp(), useCandidates(), useRouter()]
const selectedId = useSelectedId('/candidates')
const selected = useQuery('candidates.get', () => (selectedId.value === null ? null : { id: selectedId.value }))
const newId = ref<number>()
const [editor, addField] = [useTemplateRef('editor'), useTemplateRef('addField')]

/** The focus stays, so that names can be typed one after another. Enter alone opens the last of them, for their traits. */
async function add(name: string): Promise<Fault | null> {
  if (name === '' && newId.value !== undefined && candidates.view === 'list') {
    selectedId.value = newId.value
    await settled()
    editor.value?.focusTraits()
    return null
  }
  const reply = await app.send('candidates.add', { name })
  if (!reply.ok) return reply.error
  candidates.reset()
  newId.value = reply.value
  if (selectedId.value !== null) selectedId.value = reply.value
  return null
}

/** A pasted column is a list of names. Anything with more columns goes on to the import. */
function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain').trim() ?? ''
  const names = text.split(/\s*[\r\n]\s*/)
  if (names.length < 2 || /[\t;]|,\S/.test(text)) return
  event.preventDefault()
  candidates.reset()
  void app.run('candidates.addMany', { names })
}
</script>

<template>
  <ScreenLayout :title="t('candidates.title')">
    <template #actions>
      <ExportMenu v-if="app.workspace?.counts.candidates" what="candidates" />
      <AddField
        ref="addField"
        :label="t('candidates.add')"
        :focused="app.workspace?.counts.candidates === 0"
        :add="(name) => withTypeAhead(() => add(name))"
        @paste="onPaste"
      />
    </template>
    <EmptyState
      v-if="app.workspace?.counts.candidates === 0"
      :icon="Users"
      :title="t('candidates.empty')"
      :text="t('candidates.empty.text')"
    >
      <AppButton :icon="FileSpreadsheet" @click="router.push('/import')">{{ t('action.import') }}</AppButton>
    </EmptyState>
    <template v-else>
      <div class="toolbar row wrap">
        <SegmentedControl
          v-model="candidates.view"
          :label="t('plan.view')"
          :options="[
            { value: 'list', label: t('candidates.view.list') },
            { value: 'grid', label: t('candidates.view.grid') },
          ]"
        />
        <SearchBox v-model="candidates.search" :label="t('candidates.search')" />
        <select v-model="candidates.show" :aria-label="t('list.show')">
          <option v-for="show in SHOWS" :key="show" :value="show">{{ t(`candidates.show.${show}`) }}</option>
        </select>
        <FieldTools />
      </div>
      <TraitGrid v-if="candidates.view === 'grid'" />
      <template v-else>
        <CandidateList v-model:selected-id="selectedId" />
        <BulkBar v-if="candidates.ticked.size > 0" />
        <RateNext v-else-if="!selected" />
      </template>
    </template>
    <template #aside>
      <CandidateEditor
        v-if="selected"
        ref="editor"
        :key="selected.id"
        :candidate="selected"
        :is-new="selected.id === newId"
        @close="selectedId = null"
        @next="addField?.focus()"
      />
    </template>
  </ScreenLayout>
</template>

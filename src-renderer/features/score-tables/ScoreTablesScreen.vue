<script setup lang="ts">
import { ClipboardPaste, Plus, Table2 } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import { useSelectedId } from '@renderer/shell/selection'
import AppButton from '@renderer/ui/AppButton.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import { useEventListener } from '@vueuse/core'
import { ref } from 'vue'
import PasteDialog from './PasteDialog.vue'
import PasteQuestion from './PasteQuestion.vue'
import { usePasting } from './pasting'
import TableEditor from './TableEditor.vue'

const [app, pasting] = [useApp(), usePasting()]
const tables = useQuery('scoreTables.list', () => ({}))
const selectedId = useSelectedId('/score-tables')
const shown = useQuery('scoreTables.get', () => (selectedId.value === null ? null : { id: selectedId.value }))
const pasteOpen = ref(false)

async function add(): Promise<void> {
  selectedId.value = (await app.run('scoreTables.add', {})) ?? null
}

useEventListener(document, 'paste', async (event) => {
  const { target, clipboardData } = event
  const text = clipboardData?.getData('text/plain')
  if (shown.value || !text || (target as Element).closest?.('input, textarea, [role=dialog]')) return
  event.preventDefault()
  const outcome = await pasting.paste(text)
  if (typeof outcome === 'number') selectedId.value = outcome
  else if (outcome) app.report(outcome)
})
</script>

<template>
  <TableEditor v-if="shown" :key="shown.table.id" v-bind="shown" @select="selectedId = $event" />
  <ScreenLayout v-else :title="t('scores.title')">
    <template v-if="tables?.length" #actions>
      <AppButton :icon="ClipboardPaste" @click="pasteOpen = true">{{ t('scores.paste') }}</AppButton>
      <AppButton kind="primary" :icon="Plus" @click="add">{{ t('scores.new') }}</AppButton>
    </template>
    <EmptyState v-if="tables?.length === 0" :icon="Table2" :title="t('scores.empty')" :text="t('scores.empty.text')">
      <AppButton kind="primary" :icon="ClipboardPaste" @click="pasteOpen = true">{{ t('scores.paste') }}</AppButton>
      <AppButton :icon="Plus" @click="add">{{ t('scores.new') }}</AppButton>
    </EmptyState>
    <ul v-else-if="tables" class="tables">
      <li v-for="{ id, name, goal, rows, columns } in tables" :key="id">
        <RouterLink class="card stack" :to="`/score-tables/${id}`">
          <strong>{{ name }}</strong>
          <span class="muted small">
            {{ words.number(rows) }} × {{ words.number(columns) }} ·
            {{ t(goal === 'max' ? 'scores.total.max' : 'scores.total.min') }}
          </span>
        </RouterLink>
      </li>
    </ul>
    <PasteQuestion @pasted="selectedId = $event" />
    <PasteDialog v-model:open="pasteOpen" @pasted="selectedId = $event" />
  </ScreenLayout>
</template>

<style scoped>
.tables {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
  gap: 12px;
  padding-bottom: 18px;
}
.card {
  gap: 2px;
  height: 100%;
  color: var(--text);
  text-decoration: none;
}
.card:hover {
  background: var(--hover);
}
</style>

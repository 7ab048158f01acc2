<script setup lang="ts">
import { ArrowLeft, Copy, Ellipsis, FileDown, ListOrdered, Plus, Trash2 } from '@lucide/vue'
import type { PasteChoices } from '@main/app/score-tables/commands'
import type { ScoreTable } from '@main/domain/model'
import type { Fault } from '@main/domain/refusal'
import type { Axis } from '@main/domain/score-tables/editing'
import type { TableSolution } from '@main/domain/score-tables/solution'
import { useApp } from '@renderer/api/app'
import { sayFault, t } from '@renderer/api/words'
import SavePdfDialog from '@renderer/features/export/SavePdfDialog.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import AppMenu, { type MenuItem } from '@renderer/ui/AppMenu.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import SegmentedControl from '@renderer/ui/SegmentedControl.vue'
import TextField from '@renderer/ui/TextField.vue'
import { HEADER, type CellAddress } from '@renderer/ui/grid/addresses'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import PasteQuestion from './PasteQuestion.vue'
import { usePasting } from './pasting'
import ScoreGrid from './ScoreGrid.vue'
import TableResult from './TableResult.vue'
import WorkingDialog from './WorkingDialog.vue'

const props = defineProps<{ table: ScoreTable; solution: TableSolution | null; fault: Fault | null; blank: boolean }>()
const emit = defineEmits<{ select: [id: number | null] }>()
const [app, pasting] = [useApp(), usePasting()]
const { id } = props.table
const grid = useTemplateRef('grid')
const [workingOpen, pdfOpen] = [ref(false), ref(false)]
const refused = shallowRef<Fault | null>(null)
const notes = computed(() => (pasting.last?.id === id ? pasting.last.notes : []))
watch(
  () => app.revision,
  () => grid.value?.editing || (refused.value = null),
)

async function enter({ row, column }: CellAddress, texts: string[][]): Promise<boolean> {
  refused.value = null
  // The command counts the labels as row and column 0.
  const fault = await app.attempt('scoreTables.enter', { id, row: row + 1, column: column + 1, texts })
  if (fault) refused.value = fault
  return fault === null
}

async function replace(text: string, choices?: PasteChoices): Promise<void> {
  const outcome = await pasting.paste(text, id, choices)
  refused.value = typeof outcome === 'number' ? null : outcome
}

const sizeOf = (axis: Axis): number => (axis === 'rows' ? props.table.supply : props.table.seats).length

async function insert(axis: Axis, at: number): Promise<void> {
  if ((await app.run('scoreTables.insert', { id, axis, at })) === undefined) return
  grid.value?.goTo(axis === 'rows' ? { row: at, column: HEADER } : { row: HEADER, column: at })
}

function lineItems(axis: Axis): MenuItem[] {
  const { top = HEADER, bottom = HEADER, left = HEADER, right = HEADER } = grid.value?.area ?? {}
  const [from, to] = axis === 'rows' ? [top, bottom] : [left, right]
  const at = Math.max(from, 0)
  const count = Math.min(to + 1, sizeOf(axis)) - at
  return [
    {
      label: t(axis === 'rows' ? 'scores.insertRow' : 'scores.insertColumn'),
      divided: axis === 'columns',
      run: () => insert(axis, at),
    },
    {
      label: t(axis === 'rows' ? 'scores.deleteRows' : 'scores.deleteColumns', { count: Math.max(count, 1) }),
      disabled: count < 1,
      run: () => app.run('scoreTables.remove', { id, axis, at, count }),
    },
  ]
}

const menu = computed((): MenuItem[] => [
  ...lineItems('rows'),
  ...lineItems('columns'),
  {
    label: t('scores.duplicate'),
    icon: Copy,
    divided: true,
    run: async () => emit('select', (await app.run('scoreTables.duplicate', { id })) ?? id),
  },
  { label: t('scores.delete'), icon: Trash2, danger: true, run: () => app.run('scoreTables.delete', { id }) },
])

const rereadings = computed((): MenuItem[] =>
  (['both', 'rows', 'columns', 'none'] as const).map((labels) => ({
    label: t(`scores.labels.${labels}`),
    run: () => pasting.last && replace(pasting.last.text, { range: pasting.last.choices.range, labels }),
  })),
)
</script>

<template>
  <ScreenLayout :title="table.name">
    <template #actions>
      <AppButton :icon="ArrowLeft" @click="emit('select', null)">{{ t('scores.all') }}</AppButton>
      <AppButton :icon="ListOrdered" :disabled="blank" @click="workingOpen = true">{{ t('working.show') }}</AppButton>
      <AppButton kind="primary" :icon="FileDown" :disabled="blank" @click="pdfOpen = true">{{
        t('pdf.export')
      }}</AppButton>
    </template>
    <div class="tools row wrap">
      <TextField
        class="name"
        hide-label
        :label="t('word.title')"
        :value="table.name"
        :save="(name) => app.attempt('scoreTables.update', { id, name })"
      />
      <SegmentedControl
        :model-value="table.goal"
        :label="t('scores.goal')"
        :options="[
          { value: 'max', label: t('scores.total.max') },
          { value: 'min', label: t('scores.total.min') },
        ]"
        @update:model-value="app.run('scoreTables.update', { id, goal: $event })"
      />
      <span class="lines row wrap">
        <AppButton :icon="Plus" :aria-label="t('scores.addRow')" @click="insert('rows', sizeOf('rows'))">{{
          t('scores.row')
        }}</AppButton>
        <AppButton :icon="Plus" :aria-label="t('scores.addColumn')" @click="insert('columns', sizeOf('columns'))">{{
          t('scores.column')
        }}</AppButton>
        <AppMenu :items="menu"><AppButton :icon="Ellipsis" :label="t('scores.more')" /></AppMenu>
      </span>
    </div>
    <p v-if="blank" class="hint callout row">{{ t('scores.blank') }}</p>
    <TableResult v-else-if="solution" :table :solution />
    <p v-if="fault" class="callout danger" role="alert">{{ sayFault(fault) }}</p>
    <div v-if="notes.length > 0" class="callout warn row wrap" role="status">
      <ul class="grow">
        <li v-for="(note, at) in notes" :key="at">{{ sayFault({ ...note, place: undefined }) }}</li>
      </ul>
      <AppMenu :items="rereadings"
        ><AppButton>{{ t('scores.reread') }}</AppButton></AppMenu
      >
    </div>
    <PasteQuestion />
    <ScoreGrid
      ref="grid"
      :table
      :solution="blank ? null : solution"
      :blank
      :enter
      @replace="replace"
      @cancel="refused = null"
    />
    <p v-if="refused" class="foot callout danger" role="alert">{{ sayFault(refused) }}</p>
    <p v-else class="foot muted small">{{ t('scores.legend') }}</p>
    <SavePdfDialog
      v-model:open="pdfOpen"
      :description="t('pdf.text.scores')"
      :make="({ paper, password }) => app.send('scoreTables.pdf', { id, paper, password })"
    />
    <WorkingDialog v-model:open="workingOpen" :table-id="id" />
  </ScreenLayout>
</template>

<style scoped>
.tools {
  align-items: start;
}
.name {
  flex: 0 1 220px;
}
/* As tall as the result that takes its place, so that the grid does not jump. */
.hint {
  flex: none;
  min-height: 62px;
}
.lines {
  margin-left: auto;
}
.foot {
  margin: -4px 0 12px;
}
.foot.callout {
  position: sticky;
  bottom: 8px;
  z-index: 5;
}
</style>

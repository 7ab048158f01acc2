<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import { useFileDialog } from '@vueuse/core'
import { computed, useTemplateRef, watch } from 'vue'
import ImportStart from './ImportStart.vue'
import ImportSummary from './ImportSummary.vue'
import { useImport } from './store'
import TableCard from './TableCard.vue'

const [app, importing] = [useApp(), useImport()]
const dialog = useFileDialog({ accept: '.xlsx,.xlsm,.xlsb,.xls,.ods,.csv,.tsv,.txt', reset: true })
dialog.onChange((files) => files?.length && importing.add([...files]))

// The tables that are left out go last, so that the first one shown is one that matters.
const tables = computed(
  () => importing.preview?.tables.toSorted((a, b) => Number(a.kind === 'skip') - Number(b.kind === 'skip')) ?? [],
)
const ready = computed(() => Boolean(importing.preview?.changes) && !importing.busy)

watch(() => app.status?.dataRevision, importing.refresh, { immediate: true })

const body = useTemplateRef('body')
const firstQuestion = (): HTMLElement | null => body.value?.querySelector('.question button') ?? null

// An answered question disappears and takes the focus with it, so focus the next question or the Import button.
watch(
  () => importing.preview,
  () => {
    if (document.activeElement !== document.body) return
    const next = firstQuestion() ?? document.getElementById('apply-import')
    next?.focus()
  },
  { flush: 'post' },
)
</script>

<template>
  <ScreenLayout :title="t('action.import')">
    <template v-if="importing.files.length > 0" #actions>
      <AppButton :icon="Plus" @click="dialog.open()">{{ t('import.addFile') }}</AppButton>
      <AppButton @click="importing.cancel()">{{ t('action.cancel') }}</AppButton>
      <AppButton
        id="apply-import"
        kind="primary"
        :aria-disabled="!ready"
        @click="ready ? importing.apply() : firstQuestion()?.focus()"
      >
        {{ t('import.apply') }}
      </AppButton>
    </template>
    <div ref="body" class="body stack" :aria-busy="importing.busy">
      <p v-for="(fault, at) in importing.faults" :key="at" class="callout danger" role="alert">{{ sayFault(fault) }}</p>
      <div v-if="importing.preview" class="preview">
        <ImportSummary :preview="importing.preview" class="summary" />
        <div class="tables">
          <TableCard v-for="table in tables" :key="`${importing.files[table.source]?.id} ${table.index}`" :table />
        </div>
      </div>
      <p v-else-if="importing.busy" class="muted" role="status">{{ t('progress.reading') }}</p>
      <p v-else-if="importing.files.length > 0">
        <AppButton @click="importing.refresh()">{{ t('import.retry') }}</AppButton>
      </p>
      <ImportStart v-else @choose="dialog.open()" />
    </div>
  </ScreenLayout>
</template>

<style scoped>
.body {
  position: relative;
  flex: 1;
  min-height: 0;
  margin: 0 calc(-1 * var(--gutter));
  padding: 2px var(--gutter) var(--gutter);
  overflow: hidden auto;
}
.preview,
.tables {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: start;
  gap: 16px;
}
#apply-import[aria-disabled='true'] {
  opacity: 0.5;
  cursor: default;
}
@media (width >= 1240px) {
  .preview {
    grid-template-columns: minmax(0, 1fr) 300px;
  }
  .summary {
    order: 1;
  }
}
</style>

<script setup lang="ts">
import { ClipboardCheck, Download, FileSpreadsheet } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import { computed } from 'vue'
import { RouterLink } from 'vue-router'

defineEmits<{ choose: [] }>()
const app = useApp()

/** Which of candidates and positions is still missing, when the workspace has only one of them. */
const lacking = computed(() => {
  const { candidates = 0, positions = 0 } = app.workspace?.counts ?? {}
  if (candidates > 0 === positions > 0) return null
  return candidates > 0
    ? ({ kind: 'positions', count: candidates } as const)
    : ({ kind: 'candidates', count: positions } as const)
})
const examples = computed(() =>
  (['grid', 'lists', 'positions'] as const).map((layout) => {
    const [header, ...rows] = t(`import.example.${layout}.cells`)
      .split('/')
      .map((row) => row.split(','))
    return { title: t(`import.example.${layout}`), header, rows }
  }),
)
const saveTemplate = async (): Promise<boolean> =>
  app.save(await app.run('export.table', { what: 'template', format: 'xlsx' }))
</script>

<template>
  <p v-if="lacking" class="callout row" role="status">
    <ClipboardCheck :size="16" aria-hidden="true" />
    <span>
      {{ t(`import.next.${lacking.kind}`, { count: lacking.count }) }}
      <RouterLink :to="`/${lacking.kind}`">{{ t('import.next.type') }}</RouterLink>
    </span>
  </p>
  <div class="zone">
    <EmptyState :icon="FileSpreadsheet" :title="t('import.start')" :text="t('import.start.text')">
      <AppButton kind="primary" @click="$emit('choose')">{{ t('import.chooseFile') }}</AppButton>
      <AppButton :icon="Download" @click="saveTemplate">{{ t('export.blank') }}</AppButton>
    </EmptyState>
  </div>
  <h2>{{ t('import.examples') }}</h2>
  <div class="examples">
    <table v-for="{ title, header, rows } in examples" :key="title" class="table small">
      <caption>
        {{
          title
        }}
      </caption>
      <thead>
        <tr>
          <th v-for="cell in header" :key="cell">{{ cell }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, at) in rows" :key="at">
          <td v-for="(cell, column) in row" :key="column">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.zone {
  display: grid;
  flex: none;
  min-height: 290px;
  border: 2px dashed var(--edge);
  border-radius: 14px;
  background: var(--panel);
}
h2 {
  margin-top: 16px;
}
.examples {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(250px, 1fr));
  align-items: start;
  gap: 16px 28px;
}
caption {
  padding: 4px 8px;
  font-weight: 600;
  text-align: start;
}
</style>

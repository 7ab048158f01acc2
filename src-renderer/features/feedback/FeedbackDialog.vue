<script setup lang="ts">
import { FileArchive, FileDown } from '@lucide/vue'
import type { ExportedFile } from '@main/app/core/command'
import type { Audience } from '@main/app/feedback/pages'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import PaperChoice from '@renderer/features/export/PaperChoice.vue'
import { usePdf } from '@renderer/features/export/store'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import NewPassword from '@renderer/ui/NewPassword.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import { computed, ref, watch } from 'vue'
import FeedbackPreview from './FeedbackPreview.vue'

const AUDIENCES = ['everyone', 'appointed', 'others'] as const

/** With a `candidateId`, the dialog is about that person alone. */
const { approvalId, candidateId } = defineProps<{ approvalId: number | null; candidateId?: number }>()
const open = defineModel<boolean>('open', { required: true })
const [app, pdf] = [useApp(), usePdf()]
const [search, who, chosenId] = [ref(''), ref<Audience>('everyone'), ref(candidateId)]
const [withNegatives, busy, password] = [ref(false), ref(false), ref<string | null>()]

const people = useQuery('feedback.people', () =>
  candidateId ? null : { approvalId, who: who.value, search: search.value },
)
watch(people, (now) => {
  if (now && !now.rows.some(({ id }) => id === chosenId.value)) chosenId.value = now.rows[0]?.id
})
const content = computed(() => ({ approvalId, withNegatives: withNegatives.value }))
const page = useQuery('feedback.page', () =>
  chosenId.value ? { ...content.value, candidateId: chosenId.value } : null,
)
const options = computed(() => ({
  ...content.value,
  paper: pdf.settings?.paper,
  password: password.value ?? undefined,
}))
const ready = computed(() => !busy.value && password.value !== null)

async function save(file: Promise<ExportedFile | undefined>): Promise<void> {
  busy.value = true
  await app.save(await file)
  busy.value = false
}
const saveOne = (): unknown => save(app.run('feedback.export', { ...options.value, candidateId: chosenId.value! }))
const saveAll = (): unknown => save(app.run('feedback.exportAll', { ...options.value, who: who.value }))
</script>

<template>
  <AppDialog
    v-model:open="open"
    :title="t(candidateId ? 'feedback.open.person' : 'feedback.title')"
    :description="t('feedback.text')"
    :width="940"
  >
    <div class="panes">
      <div class="side stack">
        <template v-if="!candidateId">
          <select v-model="who" :aria-label="t('feedback.who')">
            <option v-for="value in AUDIENCES" :key="value" :value>{{ t(`feedback.who.${value}`) }}</option>
          </select>
          <SearchBox v-model="search" :label="t('feedback.search')" />
          <select v-model="chosenId" class="people" size="8" :aria-label="t('word.candidate')">
            <option v-for="{ id, name, tag } in people?.rows" :key="id" :value="id">
              {{ tag ? `${name} (${tag})` : name }}
            </option>
          </select>
          <p v-if="people && people.count > people.rows.length" class="muted small">
            {{ t('list.more', { count: people.count - people.rows.length }) }}
          </p>
        </template>
        <CheckField v-model="withNegatives" :label="t('feedback.withNegatives')" />
        <PaperChoice />
        <NewPassword v-model="password" />
      </div>
      <section class="preview card" tabindex="0" :aria-label="t('feedback.preview')">
        <FeedbackPreview v-if="page && page.candidateId === chosenId" :page />
        <p v-else-if="people?.count === 0" class="muted">{{ t('feedback.nobody') }}</p>
      </section>
    </div>
    <template #actions>
      <AppButton v-if="people?.pages" :icon="FileArchive" :disabled="!ready" @click="saveAll">
        {{ t('feedback.saveAll', { count: people.pages }) }}
      </AppButton>
      <AppButton kind="primary" :icon="FileDown" :disabled="!ready || !chosenId" @click="saveOne">
        {{ t('feedback.saveOne') }}
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template-columns: 240px minmax(0, 1fr);
  gap: 16px;
  height: calc(86vh - 175px);
  min-height: 240px;
}
.side {
  /* Room for focus rings, which the scrolling would cut. */
  margin: -3px;
  padding: 3px;
  overflow: auto;
}
.side > * {
  flex: none;
  width: 100%;
}
.side > [role='radiogroup'] {
  width: fit-content;
}
.side .people {
  flex: 1 0 110px;
  padding: 4px;
}
.people option {
  padding: 4px 6px;
  border-radius: 6px;
  overflow: hidden;
  text-overflow: ellipsis;
}
.people option:checked {
  background: var(--accent-soft);
  color: var(--text);
  font-weight: 600;
}
.preview {
  padding: 20px 24px;
  overflow: auto;
}
</style>

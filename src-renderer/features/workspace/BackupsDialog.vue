<script setup lang="ts">
import { History } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { ref, shallowRef, watch } from 'vue'
import RestorePreview from './RestorePreview.vue'

const open = defineModel<boolean>('open', { required: true })
const app = useApp()
const backups = useQuery('backups.list', () => (open.value ? {} : null))
const restoring = ref(false)
const asked = shallowRef<{ id: string; preview: Result<'backups.preview'> } | null>(null)

// A preview is true only of the workspace as it was.
watch([open, () => app.revision], () => (asked.value = null))
watch(open, (shown) => shown && app.status?.trouble?.code === 'file.replaced' && app.run('backups.seen', {}))

async function ask(id: string): Promise<void> {
  const preview = await app.run('backups.preview', { id })
  asked.value = preview ? { id, preview } : null
}

async function restore(id: string, date: string): Promise<void> {
  restoring.value = true
  const changed = await app.run('backups.restore', { id })
  restoring.value = false
  if (changed === undefined) return
  app.report({ code: changed ? 'backups.restored' : 'backups.same', params: { date } }, 'done')
  if (changed) open.value = false
}
</script>

<template>
  <AppDialog v-model:open="open" :title="t('backups.title')" :description="t('backups.text')" :width="600">
    <!-- This comes first, so that the dialog does not open with a Restore button focused. -->
    <div>
      <AppButton :icon="History" @click="app.run('backups.make', {})">{{ t('backups.make') }}</AppButton>
    </div>
    <p v-if="backups?.length === 0" class="muted">{{ t('backups.none') }}</p>
    <ul v-else-if="backups">
      <li v-for="{ id, takenAt, reason, elsewhere, counts } in backups" :key="id" class="row wrap">
        <div class="grow">
          <strong>{{ words.date(takenAt, true) }}</strong>
          <p class="muted small">
            {{ t(`backups.reason.${reason}`) }} ·
            <template v-if="counts">{{ t('backups.counts', counts) }}</template>
            <span v-else class="danger">{{ t('backups.unreadable') }}</span>
            <template v-if="elsewhere"> · {{ t('backups.elsewhere') }}</template>
          </p>
        </div>
        <AppButton
          :disabled="restoring || !counts"
          :aria-label="`${t('backups.restore')}: ${words.date(takenAt, true)}, ${t(`backups.reason.${reason}`)}`"
          :aria-expanded="asked?.id === id"
          @click="ask(id)"
        >
          {{ t('backups.restore') }}
        </AppButton>
        <RestorePreview
          v-if="asked?.id === id"
          class="preview"
          :preview="asked.preview"
          :busy="restoring"
          @restore="restore(id, words.date(takenAt, true))"
          @cancel="asked = null"
        />
      </li>
    </ul>
  </AppDialog>
</template>

<style scoped>
li {
  padding: 8px 0;
  border-top: 1px solid var(--line);
}
.preview {
  flex-basis: 100%;
}
</style>

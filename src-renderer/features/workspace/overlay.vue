<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { sayFault, t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { computed, watch, watchEffect } from 'vue'
import { useWorkspaces } from './store'
import { canBeCopied, troubleTitle } from './trouble'
import UnlockDialog from './UnlockDialog.vue'

defineOptions({ name: 'FileTroubleDialog' })

// One dialog for a file that cannot be opened and for trouble with the open one, with the backup on offer if any.
const [app, workspaces] = [useApp(), useWorkspaces()]
const trouble = computed(() => app.status?.trouble ?? null)
const rescue = computed(() => app.status?.rescue ?? null)
const fault = computed(() => rescue.value?.fault ?? trouble.value)
const aboutOpenFile = computed(() => trouble.value !== null && fault.value?.params?.path === trouble.value.params?.path)

const open = computed({
  get: () => fault.value !== null && (!aboutOpenFile.value || workspaces.showingTrouble),
  set() {
    workspaces.showingTrouble = false
    if (!aboutOpenFile.value) void app.run('backups.decline', {})
  },
})

// Failing backups do not stop the work, so they do not interrupt it either.
watch(
  () => trouble.value?.code,
  (code) => (workspaces.showingTrouble = code !== undefined && !code.startsWith('backup.')),
  { immediate: true },
)

// Dismisses a notice that only repeats the dialog.
watchEffect(() => {
  for (const { id, message } of app.notices) if (open.value && message.code === fault.value?.code) app.dismiss(id)
})
</script>

<template>
  <AppDialog
    v-if="fault"
    v-model:open="open"
    :title="t(aboutOpenFile ? troubleTitle(fault) : 'rescue.title')"
    :description="sayFault(fault)"
    :width="540"
  >
    <p v-if="rescue" class="callout">{{ t('rescue.offer', { date: words.date(rescue.takenAt, true) }) }}</p>
    <template #actions>
      <AppButton @click="open = false">{{ t(rescue ? 'rescue.notNow' : 'trouble.understood') }}</AppButton>
      <AppButton v-if="aboutOpenFile && canBeCopied(fault)" @click="workspaces.saveCopy">
        {{ t('workspace.saveCopy') }}
      </AppButton>
      <AppButton v-if="rescue" kind="primary" @click="workspaces.rescue">{{ t('rescue.open') }}</AppButton>
    </template>
  </AppDialog>
  <UnlockDialog v-if="app.status?.locked" :key="app.status.locked" :name="app.status.locked" />
</template>

<script setup lang="ts">
import { ChevronsUpDown, Copy, FolderOpen, HardDrive, History, Lock, Pencil, UserX } from '@lucide/vue'
import type { WorkspaceStatus } from '@main/app/session/status'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import FormerPeopleDialog from '@renderer/features/privacy/FormerPeopleDialog.vue'
import AppLogo from '@renderer/shell/AppLogo.vue'
import AppMenu, { type MenuItem } from '@renderer/ui/AppMenu.vue'
import { computed, reactive } from 'vue'
import BackupsDialog from './BackupsDialog.vue'
import PlacesDialog from './PlacesDialog.vue'
import ProtectedCopyDialog from './ProtectedCopyDialog.vue'
import RenameDialog from './RenameDialog.vue'
import { useWorkspaces } from './store'

defineProps<{ workspace: WorkspaceStatus }>()
const [app, workspaces] = [useApp(), useWorkspaces()]
const shown = reactive({ rename: false, backups: false, places: false, former: false })
const items = computed((): MenuItem[] => [
  { label: t('workspace.rename'), icon: Pencil, run: () => (shown.rename = true) },
  { label: t('workspace.saveCopy'), icon: Copy, run: workspaces.saveCopy },
  { label: t('protected.save'), icon: Lock, run: () => (workspaces.protecting = true) },
  { label: t('backups.title'), icon: History, run: () => (shown.backups = true) },
  { label: t('places.title'), icon: HardDrive, run: () => (shown.places = true) },
  { label: t('privacy.former'), icon: UserX, run: () => (shown.former = true) },
  { label: t('workspace.switch'), icon: FolderOpen, divided: true, run: () => app.run('workspace.close', {}) },
])
</script>

<template>
  <AppMenu :items>
    <button type="button" class="switcher row" :title="workspace.settings.name">
      <AppLogo :size="28" />
      <span class="text grow">
        <strong>Rolecast</strong>
        <span class="name clip muted small">{{ workspace.settings.name }}</span>
      </span>
      <ChevronsUpDown class="text muted" :size="14" aria-hidden="true" />
    </button>
  </AppMenu>
  <RenameDialog v-model:open="shown.rename" :name="workspace.settings.name" />
  <ProtectedCopyDialog v-model:open="workspaces.protecting" />
  <BackupsDialog v-model:open="shown.backups" />
  <PlacesDialog v-model:open="shown.places" />
  <FormerPeopleDialog v-model:open="shown.former" />
</template>

<style scoped>
.switcher {
  flex: none;
  padding: 5px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  line-height: 1.25;
  text-align: start;
  cursor: pointer;
}
.switcher:hover {
  background: var(--line);
}
.name {
  display: block;
}
</style>

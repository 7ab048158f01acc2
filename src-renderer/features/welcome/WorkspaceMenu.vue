<script setup lang="ts">
import { ChevronsUpDown, FolderOpen, Pencil } from '@lucide/vue'
import type { WorkspaceStatus } from '@main/app/status'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppLogo from '@renderer/shell/AppLogo.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import AppMenu, { type MenuItem } from '@renderer/ui/AppMenu.vue'
import TextField from '@renderer/ui/TextField.vue'
import { computed, ref } from 'vue'

defineProps<{ workspace: WorkspaceStatus }>()
const app = useApp()
const renaming = ref(false)
const items = computed((): MenuItem[] => [
  { label: t('workspace.rename'), icon: Pencil, run: () => (renaming.value = true) },
  { label: t('workspace.switch'), icon: FolderOpen, run: () => app.run('workspace.close', {}) },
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
  <AppDialog v-model:open="renaming" :title="t('workspace.rename')" :description="workspace.path">
    <TextField
      :label="t('word.title')"
      :value="workspace.settings.name"
      :save="(name) => app.attempt('settings.update', { name })"
    />
  </AppDialog>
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

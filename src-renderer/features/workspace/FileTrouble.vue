<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import type { Fault } from '@main/domain/refusal'
import { t } from '@renderer/api/words'
import { useWorkspaces } from './store'
import { troubleTitle } from './trouble'

/** Stays in the status bar for as long as something is wrong with the file or its backups. */
defineProps<{ trouble: Fault }>()
const workspaces = useWorkspaces()
</script>

<template>
  <button type="button" class="badge warn" @click="workspaces.showingTrouble = true">
    <TriangleAlert :size="14" aria-hidden="true" />
    <span class="clip">{{ t(troubleTitle(trouble)) }}</span>
  </button>
</template>

<style scoped>
button {
  flex: none;
  max-width: 50%;
  min-height: 24px;
  border: 0;
  cursor: pointer;
}
</style>

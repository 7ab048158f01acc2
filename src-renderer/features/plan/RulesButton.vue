<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import NumberField from '@renderer/ui/NumberField.vue'
import { FIT_PER_POINT } from '@renderer/ui/numbers'
import { computed, ref } from 'vue'

const FIRST_THRESHOLD = 500
const app = useApp()
const open = ref(false)
const threshold = computed(() => app.workspace?.settings.moveThreshold ?? null)
</script>

<template>
  <AppButton :icon="SlidersHorizontal" @click="open = true">{{ t('rules.title') }}</AppButton>
  <AppDialog
    v-if="app.workspace"
    v-model:open="open"
    :title="t('rules.title')"
    :description="t('rules.text')"
    :width="620"
  >
    <CheckField
      v-for="rule in ['countNegatives', 'fillFirst'] as const"
      :key="rule"
      :label="t(`rules.${rule}`)"
      :hint="t(`rules.${rule}.hint`)"
      :model-value="app.workspace.settings[rule]"
      @update:model-value="app.run('settings.update', { [rule]: $event })"
    />
    <CheckField
      :label="t('rules.fewMoves')"
      :hint="t(app.workspace.counts.approvals ? 'rules.fewMoves.hint' : 'rules.fewMoves.locked')"
      :disabled="!app.workspace.counts.approvals && threshold === null"
      :model-value="threshold !== null"
      @update:model-value="app.run('settings.update', { moveThreshold: $event ? FIRST_THRESHOLD : null })"
    />
    <NumberField
      v-if="threshold !== null"
      class="threshold"
      :label="t('rules.moveThreshold')"
      :value="threshold / FIT_PER_POINT"
      :save="(points) => app.attempt('settings.update', { moveThreshold: Math.round(points * FIT_PER_POINT) })"
    />
  </AppDialog>
</template>

<style scoped>
.threshold {
  margin-left: 26px;
}
.threshold :deep(input) {
  flex: none;
  width: 96px;
}
</style>

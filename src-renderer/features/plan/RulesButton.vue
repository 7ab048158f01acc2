<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import MoveSwitches from '@renderer/features/moves/MoveSwitches.vue'
import WishSwitches from '@renderer/features/moves/WishSwitches.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import { ref } from 'vue'
import { RouterLink } from 'vue-router'

defineProps<{ compact?: boolean }>()
const app = useApp()
const open = ref(false)
</script>

<template>
  <AppButton :icon="SlidersHorizontal" :label="compact ? t('rules.title') : undefined" @click="open = true">{{
    compact ? '' : t('rules.title')
  }}</AppButton>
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
    <WishSwitches />
    <MoveSwitches />
    <p class="callout">
      <RouterLink to="/rules">{{ t('rule.open') }}</RouterLink>
      <span class="hint small">{{ t('rule.open.hint') }}</span>
    </p>
  </AppDialog>
</template>

<style scoped>
.hint {
  display: block;
}
</style>

<script setup lang="ts">
import { CircleHelp } from '@lucide/vue'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { useHelp } from './store'

const help = useHelp()
</script>

<template>
  <AppButton
    kind="quiet"
    :icon="CircleHelp"
    :title="`${t('help.title')} (F1)`"
    aria-keyshortcuts="F1"
    :aria-expanded="help.open"
    @click="help.open = !help.open"
  >
    <span class="text">{{ t('help.title') }}</span>
  </AppButton>
</template>

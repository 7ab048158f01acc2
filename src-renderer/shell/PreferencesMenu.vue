<script setup lang="ts">
import { languageName, LANGUAGES } from '@locales'
import { Languages } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppMenu, { type MenuItem } from '@renderer/ui/AppMenu.vue'
import { computed } from 'vue'

const app = useApp()
const items = computed((): MenuItem[] => [
  ...LANGUAGES.map((language) => ({
    label: languageName(language),
    checked: app.status?.language === language,
    run: () => app.run('app.prefer', { language }),
  })),
  ...(['system', 'light', 'dark'] as const).map((theme) => ({
    label: t(`theme.${theme}`),
    checked: app.status?.theme === theme,
    divided: theme === 'system',
    run: () => app.run('app.prefer', { theme }),
  })),
])
</script>

<template>
  <AppMenu :items>
    <AppButton kind="quiet" :icon="Languages"
      ><span class="text">{{ t('shell.preferences') }}</span></AppButton
    >
  </AppMenu>
</template>

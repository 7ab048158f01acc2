<script setup lang="ts">
import { Braces, FileText } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppMenu, { type MenuItem } from '@renderer/ui/AppMenu.vue'
import { computed } from 'vue'

/** The slot holds the button that opens the menu. */
const { candidateId } = defineProps<{ candidateId: number }>()
const app = useApp()

async function save(format: 'pdf' | 'json'): Promise<void> {
  await app.save(await app.run('privacy.export', { candidateId, format }))
}

const items = computed((): MenuItem[] => [
  { label: t('privacy.export.pdf'), icon: FileText, run: () => save('pdf') },
  { label: t('privacy.export.json'), icon: Braces, run: () => save('json') },
])
</script>

<template>
  <AppMenu :items><slot /></AppMenu>
</template>

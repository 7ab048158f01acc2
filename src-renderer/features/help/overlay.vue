<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import SidePanel from '@renderer/ui/SidePanel.vue'
import { onKeyStroke } from '@vueuse/core'
import { computed, useTemplateRef, watch } from 'vue'
import { useRoute } from 'vue-router'
import { useHelp } from './store'
import { topicsAt } from './topics'

defineOptions({ name: 'HelpOverlay' })

const [app, route, help] = [useApp(), useRoute(), useHelp()]
const topics = computed(() => topicsAt(app.workspace ? route.path : '/welcome', route.query))

onKeyStroke('F1', (event) => {
  event.preventDefault()
  // A dialog would hide the help and keep the focus from it.
  if (!event.repeat && !document.querySelector('[role=dialog]')) help.open = !help.open
})

// The focus goes to the help, and back to where the manager was working.
const panel = useTemplateRef('panel')
let cameFrom: HTMLElement | null = null
watch(
  () => help.open,
  (open) => {
    if (open) {
      cameFrom = document.activeElement as HTMLElement | null
      ;(panel.value?.$el as HTMLElement).focus()
    } else if (document.activeElement === document.body) cameFrom?.focus()
  },
  { flush: 'post' },
)
</script>

<template>
  <SidePanel
    v-if="help.open"
    ref="panel"
    class="help-panel"
    :title="t('help.title')"
    @close="help.open = false"
    @keydown.esc.prevent="help.open = false"
  >
    <section v-for="topic in topics" :key="topic">
      <h3>{{ t(topic) }}</h3>
      <p>{{ t(`${topic}.text`) }}</p>
    </section>
    <p class="muted small">{{ t('help.keys') }}</p>
  </SidePanel>
</template>

<style scoped>
aside.help-panel {
  position: fixed;
  inset: 0 0 0 auto;
  z-index: 11;
  width: var(--help-width);
}
h3 {
  margin-bottom: 2px;
  color: var(--text);
  font-size: 14px;
}
</style>

<!-- The screen makes room for the help. Where there is none to spare, the help lies over the screen's own panel. -->
<style>
#app {
  --help-width: 360px;
}
@media (width >= 900px) {
  #app:has(> .help-panel):not(:has(main aside)) {
    padding-right: var(--help-width);
  }
}
@media (width >= 1500px) {
  #app:has(> .help-panel) {
    padding-right: var(--help-width);
  }
}
</style>

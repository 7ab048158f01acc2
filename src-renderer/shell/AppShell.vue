<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import WelcomeScreen from '@renderer/features/workspace/WelcomeScreen.vue'
import { watchEffect, type Component } from 'vue'
import { RouterView, useRouter } from 'vue-router'
import AppNotices from './AppNotices.vue'
import AppSidebar from './AppSidebar.vue'
import { useFocusKeeper } from './focus'
import { useShortcuts } from './shortcuts'
import StatusBar from './StatusBar.vue'

// A feature's `overlay.vue` is always mounted: it is for things that work on every screen.
const overlays = import.meta.glob<Component>('../features/*/overlay.vue', { eager: true, import: 'default' })

const app = useApp()
useShortcuts()
useFocusKeeper()
// An error about one screen means nothing on the next.
useRouter().afterEach((to, from) => from.matched[0] && to.matched[0] !== from.matched[0] && app.dismissErrors())
void app.run('app.status', {})
watchEffect(() => (document.title = app.workspace ? `${app.workspace.settings.name} – Rolecast` : 'Rolecast'))
</script>

<template>
  <div v-if="app.workspace" :key="app.workspace.path" class="shell">
    <AppSidebar :workspace="app.workspace" />
    <main tabindex="-1"><RouterView /></main>
    <StatusBar :workspace="app.workspace" />
  </div>
  <WelcomeScreen v-else-if="app.status" :status="app.status" />
  <component :is="overlay" v-for="(overlay, file) in overlays" :key="file" />
  <AppNotices />
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: minmax(0, 1fr) auto / auto minmax(0, 1fr);
  height: 100%;
}
</style>

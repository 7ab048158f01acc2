<script setup lang="ts">
import { Search } from '@lucide/vue'
import type { WorkspaceStatus } from '@main/app/session/status'
import { t, words } from '@renderer/api/words'
import NextStep from '@renderer/features/guide/NextStep.vue'
import HelpButton from '@renderer/features/help/HelpButton.vue'
import { useSearch } from '@renderer/features/search/store'
import WorkspaceMenu from '@renderer/features/workspace/WorkspaceMenu.vue'
import { RouterLink, useRoute } from 'vue-router'
import PreferencesMenu from './PreferencesMenu.vue'
import { screens } from './router'

defineProps<{ workspace: WorkspaceStatus }>()
const [route, search] = [useRoute(), useSearch()]
const shortcut = /Mac/.test(navigator.userAgent) ? '⌘K' : 'Ctrl K'
const groups = [screens.filter(({ order }) => order < 100), screens.filter(({ order }) => order >= 100)]
</script>

<template>
  <nav class="rail" :aria-label="t('shell.screens')">
    <WorkspaceMenu :workspace />
    <button
      type="button"
      class="search"
      :title="t('search.title')"
      aria-keyshortcuts="Control+K"
      @click="search.open = true"
    >
      <Search :size="17" aria-hidden="true" />
      <span class="text grow">{{ t('search.title') }}</span>
      <kbd class="text" aria-hidden="true">{{ shortcut }}</kbd>
    </button>
    <ul v-for="(group, at) in groups" :key="at">
      <li v-for="{ path, label, icon, count } in group.filter(({ listed }) => listed?.(workspace) ?? true)" :key="path">
        <RouterLink :to="path" :title="t(label)" :aria-current="route.path.startsWith(path) ? 'page' : undefined">
          <component :is="icon" :size="17" aria-hidden="true" />
          <span class="text grow">{{ t(label) }}</span>
          <span v-if="count" class="text figure small">{{ words.number(count(workspace)) }}</span>
        </RouterLink>
      </li>
    </ul>
    <div class="foot stack">
      <NextStep v-if="!workspace.counts.positions || !workspace.counts.candidates" class="text" />
      <HelpButton />
      <PreferencesMenu />
    </div>
  </nav>
</template>

<style scoped>
.rail {
  position: relative;
  display: flex;
  flex-direction: column;
  grid-row: span 2;
  gap: 10px;
  width: 216px;
  padding: 12px 10px 6px;
  overflow: hidden auto;
  border-right: 1px solid var(--line);
  background: var(--rail);
}
ul {
  display: grid;
  gap: 2px;
}
ul + ul {
  padding-top: 10px;
  border-top: 1px solid var(--line);
}
a,
.search {
  display: flex;
  align-items: center;
  gap: 10px;
  min-height: 34px;
  padding: 0 10px;
  border-radius: var(--radius);
  color: var(--text);
  text-decoration: none;
}
.search {
  flex: none;
  padding: 0 9px;
  border: 1px solid var(--line);
  background: var(--page);
  color: var(--muted);
  text-align: start;
  cursor: pointer;
}
a svg,
a .figure {
  color: var(--muted);
}
a:hover {
  background: var(--line);
}
a[aria-current] {
  background: var(--accent-soft);
  font-weight: 600;
}
a[aria-current],
a[aria-current] * {
  color: var(--accent-text);
}
.foot {
  --gap: 2px;
  margin-top: auto;
}
.foot > :deep(button) {
  align-self: start;
  padding: 0 9px;
}
@media (width < 1100px) {
  .rail {
    width: 58px;
  }
  kbd,
  .foot > .text {
    display: none;
  }
  .rail :deep(.text) {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
}
</style>

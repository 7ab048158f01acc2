<script setup lang="ts">
import { ArrowRightLeft, BookOpen, Building2, FilePlus2, FileSpreadsheet, FileText, FolderOpen } from '@lucide/vue'
import type { Status } from '@main/app/session/status'
import { sayFault, t } from '@renderer/api/words'
import HelpButton from '@renderer/features/help/HelpButton.vue'
import AppLogo from '@renderer/shell/AppLogo.vue'
import PreferencesMenu from '@renderer/shell/PreferencesMenu.vue'
import { useWorkspaces } from './store'

defineProps<{ status: Status }>()
const workspaces = useWorkspaces()

const SECTIONS = [
  {
    title: 'welcome.own',
    choices: [
      { key: 'empty', icon: FilePlus2, run: () => workspaces.create() },
      { key: 'import', icon: FileSpreadsheet, run: () => workspaces.create('/import') },
      { key: 'open', icon: FolderOpen, run: () => workspaces.choose() },
    ],
  },
  {
    title: 'welcome.examples',
    choices: [
      { key: 'company', icon: Building2, run: () => workspaces.openExample('company') },
      { key: 'reorganisation', icon: ArrowRightLeft, run: () => workspaces.openExample('reorganisation') },
      { key: 'classic', icon: BookOpen, run: () => workspaces.openExample('classic') },
    ],
  },
] as const
</script>

<template>
  <main class="welcome stack loose">
    <div class="row">
      <AppLogo :size="44" />
      <h1 class="grow">Rolecast</h1>
      <HelpButton />
      <PreferencesMenu />
    </div>
    <p class="lead">{{ t('welcome.lead') }}</p>
    <p v-if="status.startFault" class="callout danger" role="alert">{{ sayFault(status.startFault) }}</p>
    <section v-if="status.recent.length > 0" class="stack">
      <h2>{{ t('welcome.recent') }}</h2>
      <ul class="recent">
        <li v-for="{ path, name } in status.recent" :key="path">
          <button type="button" class="row" :title="path" @click="workspaces.openRecent(path)">
            <FileText :size="16" aria-hidden="true" />
            <strong class="clip">{{ name }}</strong>
            <span class="grow clip muted small">{{ path }}</span>
          </button>
        </li>
      </ul>
    </section>
    <section v-for="{ title, choices } in SECTIONS" :key="title" class="stack">
      <h2>{{ t(title) }}</h2>
      <div class="choices">
        <button v-for="{ key, icon, run } in choices" :key type="button" class="choice card" @click="run">
          <component :is="icon" :size="20" aria-hidden="true" />
          <strong>{{ t(`welcome.${key}`) }}</strong>
          <span class="muted">{{ t(`welcome.${key}.text`) }}</span>
        </button>
      </div>
    </section>
    <p class="muted small">{{ t('welcome.promise') }}</p>
  </main>
</template>

<style scoped>
.welcome {
  max-width: 840px;
  margin: 0 auto;
  padding: 6vh 24px 32px;
}
h1 {
  margin-left: 6px;
  font-size: 30px;
}
.lead {
  max-width: 620px;
  color: var(--muted);
  font-size: 17px;
}
.choices {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
  gap: 12px;
}
.choice {
  display: grid;
  align-content: start;
  gap: 4px;
  text-align: start;
  cursor: pointer;
}
.choice:hover {
  border-color: var(--accent);
  background: var(--panel);
}
.choice svg {
  margin-bottom: 6px;
  color: var(--accent);
}
.recent {
  max-height: 158px;
  padding: 4px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 12px;
}
.recent button {
  width: 100%;
  min-height: 34px;
  padding: 0 12px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: start;
  cursor: pointer;
}
.recent button:hover {
  background: var(--hover);
}
.recent svg {
  color: var(--accent);
}
</style>

import type { MessageKey } from '@locales'
import type { WorkspaceStatus } from '@main/app/session/status'
import type { Component } from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'
// Takes the token out of the address before the router reads it.
import '@renderer/api/client'

/** What `features/NAME/screen.ts` exports by default. The screen is then at `/NAME`, with an optional `/id`. */
export interface Screen {
  readonly label: MessageKey
  readonly icon: Component
  /** Its place in the sidebar. The main job's screens are below 100. */
  readonly order: number
  readonly component: () => Promise<Component>
  readonly count?: (workspace: WorkspaceStatus) => number
  /** Present if the sidebar lists the screen only for some workspaces. */
  readonly listed?: (workspace: WorkspaceStatus) => boolean
}

const found = import.meta.glob<Screen>('../features/*/screen.ts', { eager: true, import: 'default' })

export const screens = Object.entries(found)
  .map(([file, screen]) => ({ ...screen, path: `/${file.split('/').at(-2)}` }))
  .sort((a, b) => a.order - b.order)

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    ...screens.map(({ path, component }) => ({ path: `${path}/:id(\\d+)?`, component })),
    { path: '/:rest(.*)*', redirect: '/plan' },
  ],
})

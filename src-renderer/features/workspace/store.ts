import { useApp } from '@renderer/api/app'
import { isDesktop } from '@renderer/api/client'
import { useFileDialog } from '@vueuse/core'
import { defineStore } from 'pinia'
import { ref } from 'vue'
import { useRouter } from 'vue-router'

export const useWorkspaces = defineStore('workspaces', () => {
  const [app, router] = [useApp(), useRouter()]
  const dialog = useFileDialog({ accept: '.rolecast', multiple: false, reset: true })

  dialog.onChange(async (files) => {
    const file = files?.[0]
    if (!file) return
    const opened = await app.run('workspace.openCopy', {
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    })
    if (opened !== undefined) app.report({ code: 'workspace.openedCopy' }, 'warning')
  })

  /** The screen is chosen first, so that the last workspace's screen does not flash by. */
  async function startAt(path: string, open: () => unknown): Promise<void> {
    await router.replace(path)
    await open()
  }

  async function rescue(): Promise<void> {
    const path = await app.run('backups.rescue', {})
    if (path) app.report({ code: 'rescue.done', params: { path } }, 'warning')
  }

  return {
    showingTrouble: ref(false),
    saveCopy: async () => app.save(await app.run('workspace.copy', {})),
    rescue: () => startAt('/plan', rescue),
    create: (path = '/plan') => startAt(path, () => app.run('workspace.create', {})),
    openExample: (example: 'company' | 'classic') =>
      startAt('/plan', () => app.run('workspace.openExample', { example })),
    openRecent: (path: string) => startAt('/plan', () => app.run('workspace.openRecent', { path })),
    choose: () => startAt('/plan', () => (isDesktop ? app.run('desktop.openWorkspace', {}) : dialog.open())),
  }
})

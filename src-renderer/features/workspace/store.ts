import { useApp } from '@renderer/api/app'
import { bridge, isDesktop } from '@renderer/api/client'
import { useFileDialog } from '@vueuse/core'
import { defineStore } from 'pinia'
import { ref } from 'vue'
import { useRouter } from 'vue-router'

/** A workspace, and a protected copy of one. */
const EXTENSIONS = ['.rolecast', '.age']

export const isWorkspaceFile = ({ name }: File): boolean => EXTENSIONS.some((end) => name.toLowerCase().endsWith(end))

export const useWorkspaces = defineStore('workspaces', () => {
  const [app, router] = [useApp(), useRouter()]
  const dialog = useFileDialog({ accept: EXTENSIONS.join(), multiple: false, reset: true })

  dialog.onChange((files) => files?.[0] && openCopy(files[0]))

  async function openCopy(file: File): Promise<void> {
    const opened = await app.run('browser.openFile', { file })
    if (opened !== undefined && !app.status?.locked) app.report({ code: 'workspace.openedCopy' }, 'warning')
  }

  /** The screen is chosen first, so that the last workspace's screen does not flash by. */
  async function startAt(path: string, open: () => unknown): Promise<void> {
    await router.replace(path)
    await open()
  }

  async function openDropped(file: File): Promise<void> {
    if (!bridge.openDropped) return startAt('/plan', () => openCopy(file))
    const reply = await bridge.openDropped(file)
    if (!reply.ok) app.report(reply.error)
  }

  async function rescue(): Promise<void> {
    const path = await app.run('backups.rescue', {})
    if (path) app.report({ code: 'rescue.done', params: { path } }, 'warning')
  }

  return {
    showingTrouble: ref(false),
    protecting: ref(false),
    saveCopy: () => app.saveCopy(),
    openDropped,
    rescue: () => startAt('/plan', rescue),
    create: (path = '/plan') => startAt(path, () => app.run('workspace.create', {})),
    openExample: (example: 'company' | 'reorganisation' | 'classic') =>
      startAt('/plan', () => app.run('workspace.openExample', { example })),
    openRecent: (path: string) => startAt('/plan', () => app.run('workspace.openRecent', { path })),
    choose: () => startAt('/plan', () => (isDesktop ? app.run('desktop.openWorkspace', {}) : dialog.open())),
  }
})

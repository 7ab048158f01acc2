import { basename, dirname } from 'node:path'
import type { MessageKey, Translator } from '@locales'
import type { MenuItemConstructorOptions as Item } from 'electron'
import { EXTENSION } from '../../app/core/home'
import type { MenuAction } from '../worker/protocol'

export interface MenuContext {
  readonly words: Translator
  readonly hasWorkspace: boolean
  readonly recent: readonly string[]
  /** The page carries out menu commands, so that it can first save the text being typed. */
  askPage(action: MenuAction, path?: string): void
  showWorkspaceFile(): void
  showDataFolder(): void
}

const LINE: Item = { type: 'separator' }

/** Every item has a label, because Electron's own labels for roles are English only. */
export function menuTemplate(context: MenuContext): Item[] {
  const { words, hasWorkspace, recent } = context
  const mac = process.platform === 'darwin'
  const onMac = (...items: Item[]): Item[] => (mac ? items : [])
  const offMac = (...items: Item[]): Item[] => (mac ? [] : items)
  // `&` marks the Alt key of a menu; Electron drops it on macOS.
  const menu = (label: MessageKey, submenu: Item[], more?: Item): Item => ({ label: words.t(label), submenu, ...more })
  const role = (role: Item['role'], label: MessageKey, more?: Item): Item => ({ role, label: words.t(label), ...more })
  const ask = (action: MenuAction, label: MessageKey, accelerator?: string, more?: Item): Item => ({
    label: words.t(label),
    accelerator,
    click: () => context.askPage(action),
    ...more,
  })
  const inWorkspace: Item = { enabled: hasWorkspace }
  // The page handles these keys itself. macOS gives the menu only the keys that the page leaves alone.
  const keyInPage: Item = { registerAccelerator: false }
  const recentItem = (path: string): Item => ({
    label: `${basename(path, EXTENSION)} – ${dirname(path)}`.replaceAll('&', '&&'),
    click: () => context.askPage('openRecent', path),
  })

  return [
    ...onMac({
      label: 'Rolecast',
      submenu: [
        role('about', 'menu.about'),
        LINE,
        role('services', 'menu.services'),
        LINE,
        role('hide', 'menu.hide'),
        role('hideOthers', 'menu.hideOthers'),
        role('unhide', 'menu.unhide'),
        LINE,
        role('quit', 'menu.quit'),
      ],
    }),
    menu('menu.file', [
      ask('new', 'menu.new', 'CmdOrCtrl+N'),
      ask('open', 'menu.open', 'CmdOrCtrl+O'),
      menu('menu.recent', recent.map(recentItem), { enabled: recent.length > 0 }),
      LINE,
      ask('saveCopy', 'menu.saveCopy', 'CmdOrCtrl+Shift+S', inWorkspace),
      ask('saveProtectedCopy', 'protected.menu', undefined, inWorkspace),
      {
        label: words.t(mac ? 'menu.showInFinder' : 'menu.showInFolder'),
        click: context.showWorkspaceFile,
        ...inWorkspace,
      },
      LINE,
      ask('import', 'menu.import', 'CmdOrCtrl+I'),
      ask('export', 'menu.export', 'CmdOrCtrl+P', inWorkspace),
      LINE,
      ask('close', 'menu.close', 'CmdOrCtrl+W', inWorkspace),
      ...offMac(role('quit', 'menu.exit')),
    ]),
    menu('menu.edit', [
      // Electron's undo and redo roles cover only text fields, so these go to the page.
      ask('undo', 'action.undo', 'CmdOrCtrl+Z', keyInPage),
      ask('redo', 'action.redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z', keyInPage),
      LINE,
      ...clipboardItems(words),
      LINE,
      ask('search', 'menu.search', 'CmdOrCtrl+K', { ...keyInPage, ...inWorkspace }),
    ]),
    menu('menu.view', [
      role('zoomIn', 'menu.zoomIn'),
      // The role's own shortcut needs Shift on most keyboards.
      role('zoomIn', 'menu.zoomIn', { accelerator: 'CmdOrCtrl+=', visible: false }),
      role('zoomOut', 'menu.zoomOut'),
      role('resetZoom', 'menu.resetZoom'),
      LINE,
      role('togglefullscreen', 'menu.fullScreen'),
    ]),
    ...onMac(menu('menu.window', [role('minimize', 'menu.minimize'), role('zoom', 'menu.zoom')], { role: 'window' })),
    menu(
      'menu.help',
      [
        { label: words.t('menu.dataFolder'), click: context.showDataFolder },
        ...offMac(LINE, role('about', 'menu.about')),
      ],
      { role: 'help' },
    ),
  ]
}

/** Without these roles in its menu, a Mac cannot copy or paste at all. */
export const clipboardItems = (words: Translator): Item[] => [
  { role: 'cut', label: words.t('menu.cut') },
  { role: 'copy', label: words.t('menu.copy') },
  { role: 'paste', label: words.t('menu.paste') },
  { role: 'selectAll', label: words.t('menu.selectAll') },
]

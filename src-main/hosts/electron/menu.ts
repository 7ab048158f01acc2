import { app, Menu, shell } from 'electron'
import { readPreferences } from '../../app/session/preferences'
import { tellPage, wordsOf, type Desktop } from './desktop'
import { clipboardItems, menuTemplate } from './menu-template'
import { ICON } from './window'

/** Builds the menu bar and the About panel for the current language and workspace. */
export function showMenu(desktop: Desktop): void {
  const [words, path] = [wordsOf(desktop), desktop.status.workspace?.path]
  const template = menuTemplate({
    words,
    hasWorkspace: path !== undefined,
    recent: readPreferences(desktop.home).recent.filter((recent) => recent !== path),
    askPage: (action, chosen) => tellPage(desktop, { type: 'menu', action, path: chosen }),
    showWorkspaceFile: () => path && shell.showItemInFolder(path),
    showDataFolder: () => void shell.openPath(desktop.home),
  })
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
  app.setAboutPanelOptions({
    applicationName: 'Rolecast',
    applicationVersion: app.getVersion(),
    copyright: `${words.t('cli.about')}\n${words.t('desktop.licence')}`,
    iconPath: ICON,
  })
}

/** Electron has no menu for a right click unless it is given one. */
export function offerContextMenu(desktop: Desktop): void {
  desktop.window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return
    const items = clipboardItems(wordsOf(desktop)).filter(({ role }) => isEditable || role === 'copy')
    Menu.buildFromTemplate(items).popup({ window: desktop.window })
  })
}

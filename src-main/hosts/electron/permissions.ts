import { app, session } from 'electron'
import { isOwnUrl } from './scheme'

/** Denies the page all permissions, new windows and navigation away from the app. */
export function denyEverything(): void {
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  defaultSession.setPermissionCheckHandler(() => false)
  // The spell checker downloads a dictionary for each of its languages, even while it is off.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])

  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-attach-webview', (event) => event.preventDefault())
    // A reload counts as a navigation.
    contents.on('will-navigate', (event) => isOwnUrl(event.url) || event.preventDefault())
  })
}

import { EventEmitter } from 'node:events'
import { existsSync } from 'node:fs'
import { strict } from './strict'
import { windowClass } from './window'

const DISPLAY = { workArea: { x: 0, y: 0, width: 1920, height: 1040 } }

/**
 * Electron's main-process API, as far as the shell uses it, with the rules on timing that the real one enforces.
 * `seen` is what the shell did; `user` holds what the person at the dialogs will choose.
 */
export function electronDouble({ documents, languages = ['en-GB'], packaged = true, secondInstance = false }) {
  const seen = {
    ready: false,
    exitCode: null,
    paths: { documents },
    schemes: [],
    protocols: new Map(),
    channels: new Map(),
    session: {},
    windows: [],
    menu: null,
    popup: null,
    about: null,
    dialogs: [],
    messages: [],
    revealed: [],
    handedOver: null,
  }
  const user = { chooses: null }
  const ready = Promise.withResolvers()
  const exited = Promise.withResolvers()

  const timed = (wanted) => (methods) =>
    Object.fromEntries(
      Object.entries(methods).map(([name, method]) => [
        name,
        (...args) => {
          if (seen.ready !== wanted) throw new Error(`${name} must be called ${wanted ? 'after' : 'before'} ready`)
          return method(...args)
        },
      ]),
    )
  const [beforeReady, afterReady] = [timed(false), timed(true)]

  const app = Object.assign(new EventEmitter(), {
    isPackaged: packaged,
    whenReady: () => ready.promise,
    getVersion: () => '1.2.3',
    getPreferredSystemLanguages: () => languages,
    getPath: (name) => seen.paths[name] ?? fail(`${name} would be Electron's default, outside the data folder`),
    setAboutPanelOptions: (options) => (seen.about = options),
    exit: (code) => exited.resolve((seen.exitCode = code)),
    quit() {
      for (const window of seen.windows) if (!window.isDestroyed()) window.close()
      let prevented = false
      app.emit('will-quit', { preventDefault: () => (prevented = true) })
      if (!prevented) app.exit(0)
    },
    ...beforeReady({
      setPath: (name, path) => (seen.paths[name] = existsSync(path) ? path : fail(`${path} does not exist`)),
      requestSingleInstanceLock(data) {
        app.getPath('userData')
        seen.handedOver = structuredClone(data)
        return !secondInstance
      },
    }),
  })

  function ask(kind, options) {
    seen.dialogs.push({ kind, ...options })
    return user.chooses
  }
  const keep = (name) => (value) => (seen.session[name] = value)
  const defaultSession = afterReady({
    setPermissionRequestHandler: keep('permissionRequest'),
    setPermissionCheckHandler: keep('permissionCheck'),
    setSpellCheckerEnabled: keep('spellcheck'),
    setSpellCheckerLanguages: keep('dictionaries'),
  })

  const modules = {
    app,
    protocol: {
      ...beforeReady({ registerSchemesAsPrivileged: (schemes) => (seen.schemes = schemes) }),
      ...afterReady({ handle: (scheme, handler) => seen.protocols.set(scheme, handler) }),
    },
    session: {
      get defaultSession() {
        return seen.ready ? strict('defaultSession', defaultSession) : fail('There is no session before ready')
      },
    },
    ipcMain: {
      handle: (channel, handler) =>
        seen.channels.has(channel) ? fail(`${channel} has a handler already`) : seen.channels.set(channel, handler),
    },
    screen: afterReady({ getPrimaryDisplay: () => DISPLAY, getDisplayMatching: () => DISPLAY }),
    nativeTheme: { themeSource: 'system', shouldUseDarkColors: false },
    shell: afterReady({
      showItemInFolder: (path) => seen.revealed.push(path),
      openPath: async (path) => seen.revealed.push(path),
    }),
    dialog: {
      showErrorBox: (title, message) => seen.messages.push(`${title}: ${message}`),
      ...afterReady({
        showMessageBox: async (_, { message }) => seen.messages.push(message),
        async showOpenDialog(_, options) {
          const path = ask('open', options)
          return { canceled: !path, filePaths: path ? [path] : [] }
        },
        async showSaveDialog(_, options) {
          const path = ask('save', options)
          return { canceled: !path, filePath: path ?? '' }
        },
      }),
    },
    Menu: {
      setApplicationMenu: (menu) => (seen.menu = menu?.template ?? null),
      ...afterReady({ buildFromTemplate: (template) => ({ template, popup: () => (seen.popup = template) }) }),
    },
  }

  return {
    seen,
    user,
    app,
    exited: exited.promise,
    api: {
      ...Object.fromEntries(Object.entries(modules).map(([name, module]) => [name, strict(name, module)])),
      BrowserWindow: windowClass(app, seen),
    },
    turnReady() {
      seen.ready = true
      ready.resolve()
    },
  }
}

function fail(message) {
  throw new Error(message)
}

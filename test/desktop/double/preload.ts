import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { strict } from './strict'

/** Runs a window's built preload as a sandboxed page would, and returns the globals that it exposes. */
export function runPreload(window, channels, senderFrame = { url: window.loaded.at(-1) }) {
  const exposed = {}
  const ipcRenderer = strict('ipcRenderer', {
    async invoke(channel, ...args) {
      return structuredClone(await channels.get(channel)({ senderFrame }, ...structuredClone(args)))
    },
    on(wanted, listener) {
      window.contents.on(
        'to-page',
        (channel, ...args) => channel === wanted && listener({ sender: ipcRenderer }, ...args),
      )
    },
  })
  const contextBridge = strict('contextBridge', { exposeInMainWorld: (name, api) => (exposed[name] = api) })
  // A test's dropped file is `{ onDisk }`. Like a file made by a script, any other has no path.
  const webUtils = strict('webUtils', { getPathForFile: (file) => file.onDisk ?? '' })

  function require(name) {
    if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}`)
    return strict('electron', { contextBridge, ipcRenderer, webUtils })
  }
  runInNewContext(readFileSync(window.options.webPreferences.preload, 'utf8'), { require })
  return exposed
}

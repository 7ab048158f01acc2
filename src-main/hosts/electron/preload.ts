import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { Bridge } from '../bridge'
import type { AppEvent } from '../worker/protocol'
import { CALL_CHANNEL, DROP_CHANNEL, EVENT_CHANNEL } from './channels'

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(CALL_CHANNEL, name, input),
  // Electron's event object is not passed on, because it would expose `ipcRenderer` to the page.
  subscribe: (listener) => void ipcRenderer.on(EVENT_CHANNEL, (_, event: AppEvent) => listener(event)),
  openDropped: (file) => ipcRenderer.invoke(DROP_CHANNEL, webUtils.getPathForFile(file)),
}

contextBridge.exposeInMainWorld('rolecast', bridge)

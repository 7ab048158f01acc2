import { EventEmitter } from 'node:events'
import { existsSync } from 'node:fs'

/** The double's BrowserWindow. What main sends to the page comes out of `webContents` as `to-page` events. */
export const windowClass = (app, seen) =>
  class extends EventEmitter {
    loaded = []
    state = { maximized: false, minimized: false, focused: false, destroyed: false }

    constructor(options) {
      super()
      if (!seen.ready) throw new Error('Cannot create BrowserWindow before app is ready')
      for (const file of [options.webPreferences.preload, options.icon]) {
        if (file && !existsSync(file)) throw new Error(`${file} is missing`)
      }
      const { x = 0, y = 0, width, height } = options
      this.options = options
      this.bounds = { x, y, width, height }
      this.contents = Object.assign(new EventEmitter(), {
        send: (channel, ...args) => this.contents.emit('to-page', channel, ...structuredClone(args)),
        setWindowOpenHandler: (handler) => (this.onWindowOpen = handler),
      })
      seen.windows.push(this)
      app.emit('web-contents-created', {}, this.contents)
    }

    get alive() {
      if (this.state.destroyed) throw new TypeError('Object has been destroyed')
      return this
    }

    get webContents() {
      return this.alive.contents
    }

    async loadURL(url) {
      if (!seen.protocols.has(new URL(url).protocol.slice(0, -1))) throw new Error('ERR_UNKNOWN_URL_SCHEME')
      this.alive.loaded.push(url)
    }

    isDestroyed = () => this.state.destroyed
    isMaximized = () => this.alive.state.maximized
    isMinimized = () => this.alive.state.minimized
    getNormalBounds = () => this.alive.bounds
    maximize = () => (this.alive.state.maximized = true)
    restore = () => (this.alive.state.minimized = false)
    focus = () => (this.alive.state.focused = true)

    close() {
      this.alive.emit('close')
      this.state.destroyed = true
    }
  }

import { useApp } from './app'
import { call } from './client'

/** An error that recurs at every redraw is told once in this time. */
const REPEAT_MS = 2000
let last = { detail: '', at: 0 }

/** Shows a bug of the page's own, and has the app log it. */
export function reportPageError(error: unknown): void {
  const detail = String(error)
  if (detail === last.detail && Date.now() - last.at < REPEAT_MS) return
  last = { detail, at: Date.now() }
  useApp().report({ code: 'error.page', params: { detail } })
  const { name, message, stack = '' } = error instanceof Error ? error : { name: '', message: '' }
  void call('app.logPageError', { name, message, stack })
}

export function watchPageErrors(): void {
  // An event with no error is the browser's own harmless remark, such as a resize that it put off.
  addEventListener('error', (event) => event.error && reportPageError(event.error))
  addEventListener('unhandledrejection', (event) => reportPageError(event.reason))
}

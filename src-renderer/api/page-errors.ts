import { useApp } from './app'
import { call } from './client'

/** A repeating error is reported at most once in this time. */
const REPEAT_MS = 2000
let last = { detail: '', at: 0 }

/** Shows the page's uncaught errors as notices, and sends them to the app's log. */
export function reportPageError(error: unknown): void {
  const detail = String(error)
  if (detail === last.detail && Date.now() - last.at < REPEAT_MS) return
  last = { detail, at: Date.now() }
  useApp().report({ code: 'error.page', params: { detail } })
  const { name, message, stack = '' } = error instanceof Error ? error : { name: '', message: '' }
  void call('app.logPageError', { name, message, stack })
}

export function watchPageErrors(): void {
  // An event with no error is a harmless browser warning, such as ResizeObserver's loop limit.
  addEventListener('error', (event) => event.error && reportPageError(event.error))
  addEventListener('unhandledrejection', (event) => reportPageError(event.reason))
}

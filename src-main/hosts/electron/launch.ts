import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { app } from 'electron'
import { z } from 'zod'

/** The workspace named on the command line. Linux file managers may give it as a URL. */
function pathInArguments(): string | null {
  const plain = process.argv.slice(1).filter((argument) => !argument.startsWith('-'))
  // In a checkout, the first argument is the app's own folder.
  const given = plain[app.isPackaged ? 0 : 1]
  if (!given) return null
  return given.startsWith('file://') ? fileURLToPath(given) : resolve(given)
}

/** The path is null when the app is launched with no file; the window is then only brought forward. */
type Listener = (path: string | null) => void

export interface Launches {
  /** Takes the file that the app was started with, if any. */
  first(): string | null
  onNext(listener: Listener): void
}

const handedOver = z.object({ path: z.string().nullable() }).catch({ path: null })

/**
 * Becomes the only instance and collects the files that the system asks it to open.
 *
 * Returns null if another instance runs, which is then handed the file. Must run before the app is ready, when macOS
 * sends its first `open-file`.
 */
export function claimLaunches(): Launches | null {
  let waiting = pathInArguments()
  // Sent as data, because Chromium reorders and adds to a second instance's arguments.
  if (!app.requestSingleInstanceLock({ path: waiting })) return null

  let listener: Listener = (path) => (waiting = path ?? waiting)
  app.on('second-instance', (_event, _argv, _folder, data) => listener(handedOver.parse(data).path))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    listener(path)
  })

  function take(): string | null {
    const path = waiting
    waiting = null
    return path
  }

  return {
    first: take,
    onNext(next) {
      listener = next
      if (waiting) next(take())
    },
  }
}

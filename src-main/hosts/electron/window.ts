import { join } from 'node:path'
import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron'
import { recall, remember } from './memory'

const FIRST_SIZE = { width: 1400, height: 900 }
const MINIMUM_SIZE = { minWidth: 680, minHeight: 460 }
/** `--page` in tokens.css, so that the window does not flash another colour. */
const BACKGROUND = { light: '#ffffff', dark: '#14181c' }

/** GTK cannot read inside the app's archive, so the icon is packed beside it. */
export const ICON = join(import.meta.dirname, '..', 'renderer', 'icon.png').replace(
  /app\.asar(?=[\\/]dist[\\/])/,
  '$&.unpacked',
)

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most))

/** The saved window bounds, moved and shrunk to fit a connected display. */
function placeOnScreen(bounds: Rectangle | null): Partial<Rectangle> {
  const area = (bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay()).workArea
  const width = Math.min((bounds ?? FIRST_SIZE).width, area.width)
  const height = Math.min((bounds ?? FIRST_SIZE).height, area.height)
  if (!bounds) return { width, height }
  const x = clamp(bounds.x, area.x, area.x + area.width - width)
  const y = clamp(bounds.y, area.y, area.y + area.height - height)
  return { x, y, width, height }
}

export function createWindow(): BrowserWindow {
  const { bounds, maximized } = recall()
  // Shown at once: `ready-to-show` never comes on some Wayland desktops.
  const window = new BrowserWindow({
    ...placeOnScreen(bounds),
    ...MINIMUM_SIZE,
    title: 'Rolecast',
    // Windows and macOS take the icon from the program's file.
    ...(process.platform === 'linux' && { icon: ICON }),
    backgroundColor: BACKGROUND[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'],
    webPreferences: {
      preload: join(import.meta.dirname, '..', 'preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  if (maximized) window.maximize()

  const save = (): void => remember({ bounds: window.getNormalBounds(), maximized: window.isMaximized() })
  window.on('close', save)
  // When Windows shuts down, Electron fires no close or quit event.
  window.on('session-end', save)
  return window
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.focus()
}

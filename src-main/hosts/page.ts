import { readFile } from 'node:fs/promises'
import { extname, join, resolve, sep } from 'node:path'

const FOLDER = resolve(import.meta.dirname, '..', 'renderer')

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

const SECURITY_HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; connect-src 'self'; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
}

export interface PageFile {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: Uint8Array<ArrayBuffer>
}

/** A file of the built page, as both the desktop and the browser host send it. Nothing outside the build is served. */
export async function pageFile(pathname: string): Promise<PageFile> {
  const missing = { status: 404, headers: SECURITY_HEADERS, body: new Uint8Array() }
  try {
    const path = join(FOLDER, pathname === '/' ? 'index.html' : decodeURIComponent(pathname))
    const type = TYPES[extname(path)]
    if (!type || !path.startsWith(FOLDER + sep)) return missing
    return { status: 200, headers: { ...SECURITY_HEADERS, 'Content-Type': type }, body: await readFile(path) }
  } catch {
    return missing
  }
}

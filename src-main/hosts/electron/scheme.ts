import { protocol } from 'electron'
import { pageFile } from '../page'

const SCHEME = 'rolecast'
const HOST = 'app'

export const PAGE_URL = `${SCHEME}://${HOST}/`

/** Compares protocol and host, because Node gives every URL of a custom scheme the same origin, "null". */
export function isOwnUrl(text: string | undefined): boolean {
  const url = URL.parse(text ?? '')
  return url?.protocol === `${SCHEME}:` && url.host === HOST
}

/** Must run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

export function servePage(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    if (!isOwnUrl(url)) return new Response(null, { status: 404 })
    const { body, status, headers } = await pageFile(new URL(url).pathname)
    return new Response(body, { status, headers })
  })
}

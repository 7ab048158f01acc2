import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { dispatch } from '@main/app/core/dispatch'
import { Session } from '@main/app/session/session'
import { backupsOf } from '@main/storage/backups/folders'
import { elapsed, ms, printTable, timed } from '../measure'
import { pool, SIZES, storePool, type Size } from '../pools'

const BACKUPS = 5

async function measure(size: Size): Promise<string[]> {
  const home = mkdtempSync(join(tmpdir(), 'rolecast-backups-'))
  const path = join(home, 'team.rolecast')
  const session = new Session({ home })
  async function send(name: string, input?: unknown): Promise<void> {
    const reply = await dispatch(session, { name, input })
    if (!reply.ok) throw new Error(JSON.stringify(reply.error))
  }
  try {
    storePool(path, pool(size, 'graded'))
    const open = await elapsed(() => session.open(path))
    const look = await timed(21, () => session.refresh())
    const backUp = await timed(BACKUPS, () => send('backups.make'))
    await send('candidates.delete', { ids: [1] })
    const restore = await elapsed(() => send('backups.restore', { id: backupsOf(home, session.workspace)[0]!.id }))
    const erase = await elapsed(() => send('privacy.erase', { candidateId: 2 }))
    const megabytes = `${(statSync(path).size / 1e6).toFixed(1)} MB`
    return [`${size.candidates} × ${size.positions}`, megabytes, ...[open, look, backUp, restore, erase].map(ms)]
  } finally {
    session.close()
    rmSync(home, { recursive: true })
  }
}

export async function run(): Promise<void> {
  printTable(
    ['Size', 'File', 'Check and open', 'Look for changes', 'Back up', 'Restore', `Erase, with ${BACKUPS + 1} backups`],
    [await measure(SIZES.usual), await measure(SIZES.large)],
  )
}

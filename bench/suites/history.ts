import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { dispatch } from '@main/app/core/dispatch'
import { Session } from '@main/app/session/session'
import { seededRandom } from '@main/domain/random'
import { backupsOf } from '@main/storage/backups/folders'
import { elapsed, ms, printTable } from '../measure'
import { pool, SIZES, TRAITS } from '../pools'
import { withSession, type Send } from '../session'

const [IMPORTS, APPROVALS] = [200, 300]
const COMMANDS = [
  { name: 'privacy.formerPeople' },
  { name: 'privacy.export', input: { candidateId: 2, format: 'json' } },
  { name: 'privacy.erase', input: { candidateId: 2 } },
]

/** Each import gives new levels to some of the people. */
async function age(send: Send, changing: number): Promise<void> {
  const random = seededRandom(7)
  const traits = Array.from({ length: TRAITS }, (_, at) => `Trait ${at + 1}`)
  const { candidates } = SIZES.usual
  for (let round = 0, approved = 0; round < IMPORTS; round++) {
    const rows = Array.from({ length: changing }, (_, at) => {
      const id = 1 + ((round * changing + at) % candidates)
      return [`Person ${id}`, `P${id}`, ...traits.map(() => Math.floor(random() * 6))]
    })
    const bytes = Buffer.from([['Name', 'ID', ...traits], ...rows].join('\n'))
    const id = (await send('import.add', { name: 'people.csv', bytes })) as number
    await send('import.apply', { files: [{ id }] })
    while (approved < ((round + 1) * APPROVALS) / IMPORTS) await send('approvals.add', { name: `Round ${++approved}` })
  }
  await send('candidates.delete', { ids: [1] })
}

/** Runs in a process of its own, so that its peak memory is its own too. */
async function timeOne({
  home,
  path,
  command,
}: {
  home: string
  path: string
  command: { name: string }
}): Promise<void> {
  const session = new Session({ home })
  session.open(path)
  const time = await elapsed(async () => {
    const reply = await dispatch(session, command)
    if (!reply.ok) throw new Error(JSON.stringify(reply.error))
  })
  console.log(`${ms(time)}, ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`)
}

const measure = (changing: number): Promise<string[]> =>
  withSession(pool(SIZES.usual, 'graded'), async (send, session) => {
    await age(send, changing)
    const { home, workspace } = session
    const { path } = workspace
    const facts = [changing, `${Math.round(statSync(path).size / 1e6)} MB`, backupsOf(home, workspace).length]
    session.close()
    const results = COMMANDS.map((command) => {
      const env = { ...process.env, HISTORY_COMMAND: JSON.stringify({ home, path, command }) }
      const { status, stdout, stderr } = spawnSync(process.execPath, [process.argv[1]!, 'history'], {
        env,
        encoding: 'utf8',
      })
      if (status !== 0) throw new Error(stderr)
      return stdout.trim().split('\n').at(-1)!
    })
    return [...facts.map(String), ...results]
  })

/** Privacy in an old workspace. HISTORY_CHANGING lists how many of the 1,000 people each import changes. */
export async function run(): Promise<void> {
  const { HISTORY_COMMAND, HISTORY_CHANGING = '100' } = process.env
  if (HISTORY_COMMAND) return timeOne(JSON.parse(HISTORY_COMMAND) as Parameters<typeof timeOne>[0])
  const rows: string[][] = []
  for (const changing of HISTORY_CHANGING.split(',')) rows.push(await measure(Number(changing)))
  printTable(
    ['People changed by an import', 'File', 'Backups', 'Deleted people', 'One person’s export', 'Erasure'],
    rows,
  )
}

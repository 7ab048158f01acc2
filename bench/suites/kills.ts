import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { isDeepStrictEqual } from 'node:util'
import { updateMatrix } from '@main/domain/fit/matrix'
import { planFor } from '@main/domain/plan/planner'
import { seededRandom } from '@main/domain/random'
import { backupsOf } from '@main/storage/backups/folders'
import { readMatrix } from '@main/storage/records/fits'
import { FORMAT_VERSION, formatVersionOf } from '@main/storage/file/migrations'
import { Workspace } from '@main/storage/workspace'
import Sqlite from 'better-sqlite3'
import { FIRST_TRAIT, levelsOf, migrationsUpTo, noteAfter, PEOPLE, WORKS, type Work } from '../kills/steps'
import { ACKNOWLEDGEMENTS, workUntilKilled } from '../kills/victim'
import { printTable } from '../measure'
import { pool, storePool } from '../pools'

// KILLS and KILLS_SEED change the run. The seed fixes the delays, not what the victim is doing when they end.
const KILLS = Number(process.env.KILLS ?? 200)
const LONGEST_DELAY_MS = 300
const START = pool({ candidates: PEOPLE, positions: 20, seatsEach: 4 }, 'graded')

type People = Record<string, readonly [level: number | undefined, notes: string]>

function expectedAfter(work: Work, steps: number): People {
  const levels = new Map(START.candidates.map(({ id, levels }) => [id, levels[1]]))
  for (let step = 1; step <= steps; step++) for (const [id, level] of levelsOf(work, step)) levels.set(id, level)
  const notes = noteAfter(work === 'migrations' ? steps : 0)
  return Object.fromEntries([...levels].map(([id, level]) => [`P${id}`, [level, notes]]))
}

/** Returns the last step acknowledged. The delay runs from the first, so that there is always something to lose. */
async function killAfter(delayMs: number, work: Work, home: string, path: string): Promise<number> {
  const victim = spawn(process.execPath, [process.argv[1]!, 'kills'], {
    env: { ...process.env, KILLS_VICTIM: JSON.stringify([work, home, path]) },
    stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
  })
  let told = ''
  ;(victim.stdio[ACKNOWLEDGEMENTS] as Readable)
    .on('data', (chunk) => (told += chunk))
    .once('data', () => setTimeout(() => victim.kill('SIGKILL'), delayMs))
  await once(victim, 'close')
  if (!victim.killed) throw new Error(`The process doing ${work} stopped by itself`)
  return Number(told.trim().split('\n').at(-1))
}

/** What is wrong with the file, if anything. The step under way may have been saved, but only whole. */
function flawAfter(work: Work, acknowledged: number, home: string, path: string): string | null {
  const migrated = (file: string): number => {
    const db = new Sqlite(file)
    const steps = formatVersionOf(db) - FORMAT_VERSION
    db.close()
    return steps
  }
  // Where nothing was migrated, it is the app that meets the journal which the kill left.
  const open = (file: string): Workspace =>
    Workspace.open(file, { readOnly: true, migrations: migrationsUpTo(work === 'migrations' ? migrated(file) : 0) })

  const workspace = open(path)
  try {
    const { inputs } = workspace.records
    const people = Object.fromEntries(inputs.candidates.map((one) => [one.externalId, [one.levels[1], one.notes]]))
    const steps = [acknowledged, acknowledged + 1].find((steps) =>
      isDeepStrictEqual(people, expectedAfter(work, steps)),
    )
    if (steps === undefined) return 'a step is lost or half applied'
    if (work === 'migrations' && migrated(path) !== steps) return 'the format and the data disagree'
    const { matrix } = updateMatrix(inputs)
    if (!isDeepStrictEqual(readMatrix(workspace.db, inputs)?.cells, matrix.cells)) return 'the stored fits are stale'
    const stored = new Map(workspace.records.all('appointment').map(({ id, positionId }) => [id, positionId]))
    if (!isDeepStrictEqual(stored, workspace.plan.appointments) || workspace.plan.total !== planFor(matrix).total)
      return 'the stored plan is not the best'
    for (const { file } of backupsOf(home, workspace)) open(file).close()
    return null
  } finally {
    workspace.close()
  }
}

export async function run(): Promise<void> {
  if (process.env.KILLS_VICTIM)
    return workUntilKilled(...(JSON.parse(process.env.KILLS_VICTIM) as [Work, string, string]))

  const folder = mkdtempSync(join(tmpdir(), 'rolecast-kills-'))
  const random = seededRandom(Number(process.env.KILLS_SEED ?? 1))
  const tallies = WORKS.map((work) => ({ work, kills: 0, midWrite: 0, acknowledged: 0, flawed: 0 }))
  try {
    const traits = START.traits.with(0, { ...START.traits[0]!, name: FIRST_TRAIT })
    storePool(join(folder, 'start.rolecast'), { ...START, traits })
    for (let kill = 0; kill < KILLS; kill++) {
      const tally = tallies[kill % tallies.length]!
      const home = mkdtempSync(join(folder, 'home-'))
      const path = join(home, 'team.rolecast')
      copyFileSync(join(folder, 'start.rolecast'), path)
      const acknowledged = await killAfter(random() * LONGEST_DELAY_MS, tally.work, home, path)
      tally.kills++
      tally.acknowledged += acknowledged
      if (existsSync(`${path}-journal`)) tally.midWrite++
      const flaw = flawAfter(tally.work, acknowledged, home, path)
      if (flaw) {
        console.error(`Kill ${kill}, during ${tally.work}: ${flaw}`)
        tally.flawed++
        process.exitCode = 1
      }
      rmSync(home, { recursive: true })
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
  printTable(
    ['Killed during', 'Kills', 'In the middle of a write', 'Steps acknowledged', 'Kills that lost or damaged anything'],
    tallies.map((tally) => Object.values(tally).map(String)),
  )
}

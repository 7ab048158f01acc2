import { seededRandom } from '@main/domain/random'
import { MIGRATIONS, type Migration, type Migrations } from '@main/storage/file/migrations'

// What each numbered step does, as plain data, so that the state after any step is known without running the app.

export const WORKS = ['edits', 'imports', 'migrations'] as const
export type Work = (typeof WORKS)[number]

export const PEOPLE = 600
export const FIRST_TRAIT = 'Haggling'

/** The level in the first trait that a step gives to people, by their number. An import also brings someone new. */
export function levelsOf(work: Work, step: number): Map<number, number> {
  const random = seededRandom(step)
  const count = { edits: 20, imports: 300, migrations: 0 }[work]
  const level = (): number => 2 + Math.floor(random() * 4)
  const levels = new Map(Array.from({ length: count }, () => [1 + Math.floor(random() * PEOPLE), level()]))
  return work === 'imports' ? levels.set(PEOPLE + step, level()) : levels
}

export const noteAfter = (step: number): string => (step === 0 ? '' : `Migrated ${step} times`)

/** Each made-up migration changes the schema and rewrites every person. */
export const migrationsUpTo = (steps: number): Migrations => [
  ...MIGRATIONS,
  ...Array.from({ length: steps }, (_, at): Migration => (db, rewrite) => {
    db.exec(`CREATE TABLE extra_${at} (id INTEGER PRIMARY KEY)`)
    rewrite('candidate', (person) => ({ ...person, notes: noteAfter(at + 1) }))
  }),
]

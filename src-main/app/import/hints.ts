import type { Fault } from '../../domain/refusal'
import type { Question } from '../../spreadsheets/import/findings'
import { flagsFor } from '../score-tables/answer-flags'

const [PLACES_SHOWN, FLAGS_SHOWN] = [3, 12]

const flags = (flag: string, values: readonly string[]): string =>
  values
    .slice(0, FLAGS_SHOWN)
    .map((value) => `${flag} "${value}"`)
    .join(' ') + (values.length > FLAGS_SHOWN ? ' …' : '')

/** The flags that would answer questions of one kind. */
function hintFor(questions: readonly Question[]): Fault {
  const [first] = questions as [Question]
  const code = `cli.hint.${first.ask}` as const
  switch (first.ask) {
    case 'mark':
    case 'weight': {
      const marks = new Set(questions.map((one) => `${'mark' in one && one.mark.slice(0, 80)}=N`))
      return { code, params: { flags: flags('--mark', [...marks]) } }
    }
    case 'scale':
      return { code, params: { top: String(first.suggested), column: first.columns[0]! } }
    case 'column':
      return { code, params: { meaning: first.meaning, column: first.suggested ?? 'HEADER' } }
    case 'traits':
      return { code, params: { column: first.suggested ?? 'HEADER' } }
    case 'meaning': {
      const each = first.roles.map((role) =>
        flags(
          '--column',
          first.columns.map(({ name }) => `${name}=${role}`),
        ),
      )
      return { code, params: { flags: each.map((line) => `\n  ${line}`).join('') } }
    }
    case 'position':
      return { code, params: { name: first.name.slice(0, 80), position: first.suggested ?? 'POSITION' } }
    case 'duplicates':
      return { code, params: { options: first.options.join('|') } }
    default:
      return { code }
  }
}

const isQuestion = (fault: Fault): fault is Question => 'ask' in fault

/** What stands in the way of an import, for the command line: each file's causes, a few places for each, and the flags. */
export function* obstacleLines(obstacles: readonly Fault[]): Generator<Fault> {
  const sortOf = (fault: Fault): string => `${fault.place?.file}\n${isQuestion(fault) ? fault.ask : fault.code}`
  for (const same of Map.groupBy(obstacles, sortOf).values()) {
    yield* same.slice(0, PLACES_SHOWN)
    if (same.length > PLACES_SHOWN) yield { code: 'list.more', params: { count: same.length - PLACES_SHOWN } }
    if (isQuestion(same[0]!)) yield hintFor(same as Question[])
    const answers = flagsFor(same[0]!)
    if (answers) yield answers
  }
}

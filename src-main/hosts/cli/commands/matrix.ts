import type { Command } from 'commander'
import { cellAt, isEligible } from '../../../domain/fit/matrix'
import { FULL_FIT } from '../../../domain/model'
import { nameWithId } from '../../../domain/names/names'
import type { Plan } from '../../../domain/plan/plan'
import { planOf, withSource, type SourceOptions } from '../source'
import { withTableOptions, writeTables, type TableOptions } from '../table-exports'
import { printPieces, tableLines, words } from '../terminal'

/** Each candidate's fits are one line. */
function* asJson({ matrix }: Plan): Generator<string> {
  const { candidates, positions } = matrix.inputs
  const lists = {
    candidates: candidates.map(({ name }) => name),
    candidateIds: candidates.map(({ externalId }) => externalId || null),
    positions: positions.map(({ name }) => name),
  }
  yield '{\n'
  for (const [key, list] of Object.entries(lists)) yield `  "${key}": ${JSON.stringify(list)},\n`
  yield '  "fit": ['
  for (const row of candidates.keys()) {
    const cells = positions.map((_, column) => cellAt(matrix, row, column))
    yield `${row > 0 ? ',' : ''}\n    ${JSON.stringify(cells.map((cell) => (isEligible(cell) ? cell / FULL_FIT : null)))}`
  }
  yield '\n  ]\n}\n'
}

function asText({ matrix, columnOf }: Plan): Iterable<string> {
  const { candidates, positions } = matrix.inputs
  const known = new Array<string>(FULL_FIT + 1)
  const shown = (cell: number): string => (isEligible(cell) ? (known[cell] ??= words.fit(cell)) : '–')
  function* rows(): Generator<string[]> {
    yield ['', ...positions.map(({ name }) => name)]
    for (const [row, candidate] of candidates.entries()) {
      const fits = positions.map(
        (_, column) => (columnOf[row] === column ? '✓ ' : '') + shown(cellAt(matrix, row, column)),
      )
      yield [nameWithId(candidate), ...fits]
    }
  }
  return tableLines(
    rows,
    positions.map((_, column) => column + 1),
  )
}

export function register(program: Command): void {
  withTableOptions(withSource(program.command('matrix').description(words.t('cli.matrix')))).action(
    async (path: string | undefined, options: SourceOptions & TableOptions) => {
      const plan = await planOf(path, options)
      await writeTables(plan, 'matrix', options)
      await printPieces(options.json ? asJson(plan) : asText(plan))
    },
  )
}

import type { Command } from 'commander'
import { matrixJson } from '../../../app/matrix/matrix-json'
import { cellAt, isEligible } from '../../../domain/fit/matrix'
import { FULL_FIT } from '../../../domain/model'
import { nameWithId } from '../../../domain/names/names'
import { positionLabel } from '../../../domain/names/positions'
import type { Plan } from '../../../domain/plan/plan'
import { planOf, withSource, type SourceOptions } from '../source'
import { withTableOptions, writeTables, type TableOptions } from '../table-exports'
import { printPieces, tableLines, words } from '../terminal'

function asText({ matrix, columnOf }: Plan): Iterable<string> {
  const { candidates, positions } = matrix.inputs
  const known = new Array<string>(FULL_FIT + 1)
  const shown = (cell: number): string => (isEligible(cell) ? (known[cell] ??= words.fit(cell)) : '–')
  function* rows(): Generator<string[]> {
    yield ['', ...positions.map((position) => positionLabel(positions, position))]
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
      await printPieces(options.json ? matrixJson(plan) : asText(plan))
    },
  )
}

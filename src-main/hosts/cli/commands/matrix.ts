import type { Command } from 'commander'
import { cellAt, isEligible } from '../../../domain/matrix'
import { FULL_FIT } from '../../../domain/model'
import { nameWithId } from '../../../domain/names'
import { planOf, withSource, type SourceOptions } from '../source'
import { withTableOptions, writeTables, type TableOptions } from '../table-exports'
import { printJson, printTable, words } from '../terminal'

export function register(program: Command): void {
  withTableOptions(withSource(program.command('matrix').description(words.t('cli.matrix')))).action(
    async (path: string | undefined, options: SourceOptions & TableOptions) => {
      const plan = await planOf(path, options)
      await writeTables(plan, 'matrix', options)
      const { matrix, columnOf } = plan
      const { candidates, positions } = matrix.inputs
      const fitsOf = (row: number): (number | null)[] =>
        positions.map((_, column) => cellAt(matrix, row, column)).map((cell) => (isEligible(cell) ? cell : null))

      if (options.json) {
        return printJson({
          candidates: candidates.map(({ name }) => name),
          candidateIds: candidates.map(({ externalId }) => externalId || null),
          positions: positions.map(({ name }) => name),
          fit: candidates.map((_, row) => fitsOf(row).map((fit) => fit && fit / FULL_FIT)),
        })
      }
      const rows = candidates.map((candidate, row) => [
        nameWithId(candidate),
        ...fitsOf(row).map(
          (fit, column) => `${columnOf[row] === column ? '✓ ' : ''}${fit === null ? '–' : words.fit(fit)}`,
        ),
      ])
      printTable(
        [['', ...positions.map(({ name }) => name)], ...rows],
        positions.map((_, column) => column + 1),
      )
    },
  )
}

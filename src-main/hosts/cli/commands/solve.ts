import { Option, type Command } from 'commander'
import { solveFile, type SolveChoices } from '../../../app/score-tables/from-file'
import { solveJson } from '../../../app/score-tables/solve-json'
import { workedSteps, type WorkedStep } from '../../../app/score-tables/worked-steps'
import type { Scores } from '../../../domain/score-tables/scores'
import { leftOver, type TableSolution } from '../../../domain/score-tables/solution'
import { LABELS } from '../../../spreadsheets/import/scores/layout'
import { EDGE_MEANINGS } from '../../../spreadsheets/import/scores/questions'
import { writeOutputs } from '../outputs'
import { withAnswerFlags } from '../table-questions'
import { pdfOptionsOf, withPdfFlags, type PdfFlags } from '../pdf-flags'
import { print, printJson, printTable, progress, readInput, warn, words } from '../terminal'

interface SolveOptions extends SolveChoices, PdfFlags {
  readonly json?: boolean
}

function printStep(step: WorkedStep, index: number): void {
  const { title, text, rows, columns, cells, chosen, rowLines, columnLines, fromRows, fromColumns } = step
  const body = cells.map((line, row) => [
    rows[row]!,
    ...line.map((cell, column) => {
      if (chosen?.some((spot) => spot[0] === row && spot[1] === column)) return `[${cell}]`
      return step.smallest?.[0] === row && step.smallest[1] === column ? `(${cell})` : `${cell} `
    }),
    rowLines?.includes(row) ? '←' : (fromRows?.[row] ?? ''),
  ])
  const taken = words.t('working.taken')
  const foot = columnLines?.length
    ? [['', ...columns.map((_, column) => (columnLines.includes(column) ? '↑ ' : ''))]]
    : fromColumns
      ? [[taken, ...fromColumns.map((value) => `${value} `)]]
      : []
  print(`${index + 1}. ${title}. ${text}\n`)
  const header = ['', ...columns.map((label) => `${label} `), fromRows ? taken : '']
  printTable([header, ...body, ...foot], [...header.keys()].slice(1))
  print()
}

function printSolution(table: Scores, { total, assignments, unassigned, unfilled }: TableSolution): void {
  const { t, number } = words
  const counted = assignments.some(({ count }) => count > 1)
  const lines = assignments.map(({ row, column, value, count }) => [
    table.rowLabels[row]!,
    table.columnLabels[column]!,
    number(value),
    number(count),
  ])
  const header = [t('scores.row'), t('scores.column'), t('scores.value'), t('scores.supply')]
  printTable(
    [header, ...lines].map((line) => line.slice(0, counted ? 4 : 3)),
    [2, 3],
  )
  print(`\n${t(table.goal === 'max' ? 'scores.total.max' : 'scores.total.min')}: ${number(total)}`)
  for (const [title, left] of [
    [t('scores.unassigned'), leftOver(table.rowLabels, unassigned)],
    [t('scores.unfilled'), leftOver(table.columnLabels, unfilled)],
  ] as const) {
    if (left.length > 0) print(`${title}: ${left.map((item) => t('scores.left', item)).join('; ')}`)
  }
}

async function solve(path: string, options: SolveOptions): Promise<void> {
  const solved = await withAnswerFlags(solveFile(readInput(path), options, warn, progress))
  const { table, solution, lesson } = solved
  if (options.pdf) {
    const { scoreTableReport } = await import('../../../report/score-table-report')
    const page = await pdfOptionsOf(options)
    writeOutputs([{ path: options.pdf, ...(await scoreTableReport(table, solution, page, words)) }])
  }
  if (!options.json) {
    if (lesson) workedSteps(lesson, words).forEach(printStep)
    return printSolution(table, solution)
  }
  printJson(solveJson(solved))
}

export function register(program: Command): void {
  const { t } = words
  withPdfFlags(program.command('solve'))
    .description(t('scores.cli'))
    .argument('<table>', t('scores.cli.table'))
    .option('--min', t('scores.cli.min'))
    .option('--steps', t('scores.cli.steps'))
    .option('--json', t('cli.option.json'))
    .option('--sheet <name>', t('scores.cli.sheet'))
    .option('--range <cells>', t('scores.cli.range'))
    .addOption(new Option('--labels <which>', t('scores.cli.labels')).choices(LABELS))
    .addOption(new Option('--last-row <meaning>', t('cli.read.lastRow')).choices(EDGE_MEANINGS))
    .addOption(new Option('--last-column <meaning>', t('cli.read.lastColumn')).choices(EDGE_MEANINGS))
    .addOption(new Option('--decimal <mark>', t('scores.cli.decimal')).choices(['point', 'comma']))
    .option('--encoding <name>', t('scores.cli.encoding'))
    .action(solve)
}

import type { MessageKey, Translator } from '@locales'
import type { Lesson } from '../../domain/score-tables/lesson'
import type { Step, StepKind } from '../../solver/textbook/hungarian'

export interface WorkedStep extends Step {
  readonly title: string
  readonly text: string
  readonly rows: readonly string[]
  readonly columns: readonly string[]
}

const WORDING: Record<StepKind, readonly [title: MessageKey, sentence?: MessageKey]> = {
  given: ['working.given'],
  dummyRows: ['working.dummyRows', 'working.dummyRows.text'],
  dummyColumns: ['working.dummyColumns', 'working.dummyColumns.text'],
  toMinimum: ['working.toMinimum', 'working.toMinimum.text'],
  reduceRows: ['working.reduceRows', 'working.reduceRows.text'],
  reduceColumns: ['working.reduceColumns', 'working.reduceColumns.text'],
  zeros: ['working.zeros', 'working.zeros.text'],
  cover: ['working.cover', 'working.cover.text'],
  adjust: ['working.adjust', 'working.adjust.text'],
  enoughZeros: ['working.zeros', 'working.enoughZeros.text'],
  result: ['working.result', 'working.result.text'],
}

/** A lesson's steps with their labels and sentences. `figure` formats each number, by default for the language. */
export function workedSteps(
  { working, rowLabels, columnLabels, opening, closing }: Lesson,
  words: Translator,
  figure = (text: string): string => text.replace('.', words.number(0.5)[1]!).replaceAll('-', '−'),
): WorkedStep[] {
  const labelled = (labels: readonly string[], count: number): string[] =>
    Array.from({ length: count }, (_, at) => labels[at] ?? words.t('working.dummy', { number: at - labels.length + 1 }))

  return working.steps.map((step) => {
    const [title, sentence] = WORDING[step.kind]
    const value = step.value && figure(step.value)
    const sentences = sentence
      ? [words.t(sentence, { value: value ?? '', count: step.count ?? 0, size: step.cells.length })]
      : opening.map(words.say)
    return {
      ...step,
      value,
      title: words.t(title),
      text: [...sentences, ...(step.kind === 'result' ? closing.map(words.say) : [])].join(' '),
      rows: labelled(rowLabels, step.cells.length),
      columns: labelled(columnLabels, step.cells[0]!.length),
      cells: step.cells.map((row) => row.map(figure)),
      fromRows: step.fromRows?.map(figure),
      fromColumns: step.fromColumns?.map(figure),
    }
  })
}

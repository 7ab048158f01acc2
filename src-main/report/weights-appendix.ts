import type { Translator } from '@locales'
import type { Content } from 'pdfmake/interfaces'
import { byId, type Position } from '../domain/model'
import { positionLabel } from '../domain/names/positions'
import { circlesIn } from '../domain/weights/circles'
import { pointsTable } from '../domain/weights/points'
import { ratioWeights } from '../domain/weights/ratios'
import { isWeighed, judged, WEIGHT_METHODS } from '../domain/weights/weights'
import type { ReportContext } from './context'
import { appendixHeading, figure, paragraph, subheading, table } from './layout'

/** The method, and how sound its answers are. */
function methodOf(position: Position, nameAt: (place: number) => string, { t, percent }: Translator): string[] {
  if (position.qualities.length === 1) return [t('weights.report.single')]
  if (!isWeighed(position)) return [t('weights.report.none')]
  const method = t(`weights.report.${position.method}`)
  if (position.method === 'typed') return [method]
  if (position.method === 'ratio') {
    const { verdict, consistencyRatio } = ratioWeights(...judged(position, 'ratios'))
    const ratio = percent(consistencyRatio ?? 0)
    return [method, t('weights.report.consistency', { verdict, ratio, words: t(`weights.verdict.${verdict}`) })]
  }
  const answers = judged(position, 'answers')
  const cells = pointsTable(...answers).flat()
  const open = cells.filter(({ source }) => source === 'open').length / 2
  const [circle, ...others] = circlesIn(...answers)
  const steps = circle?.map(({ first, second, value }) =>
    t('weights.circle.step', { first: nameAt(first), second: nameAt(second), value }),
  )
  return [
    method,
    steps
      ? t('weights.report.circles', {
          count: others.length + 1,
          // The caption repeats on each page, so it must stay short.
          example: steps.join(', ').replace(/(?<=^.{400}).+/u, '…'),
        })
      : t('weights.report.noCircles'),
    ...(open > 0 ? [t('weights.openPairs', { count: open })] : []),
  ]
}

/** Each position's qualities, heaviest first. */
export function weightsAppendix({ plan: { matrix }, words, width }: ReportContext): Content[] {
  const { t } = words
  const traitOf = byId(matrix.inputs.traits)
  const columns = [
    { title: t('word.trait') },
    { title: t('report.requiredLevel'), width: 150 },
    { title: t('word.weight'), width: 70, right: true },
  ]
  const tables = matrix.inputs.positions.flatMap((position, column) => {
    const { qualities, mustHaves } = matrix.demands[column]!
    const rows = qualities
      .toSorted((a, b) => b.weight - a.weight)
      .map((quality) => [
        traitOf.get(quality.traitId)!.name,
        mustHaves.includes(quality)
          ? t('report.levelMustHave', { level: quality.requiredLevel })
          : words.number(quality.requiredLevel),
        figure(words.percent(quality.weight, 2)),
      ])
    if (rows.length === 0) return []
    const method = methodOf(position, (place) => traitOf.get(qualities[place]!.traitId)!.name, words).join(' ')
    const label = positionLabel(matrix.inputs.positions, position)
    const text = [`${label}\n`, { text: method, style: 'small', bold: false }]
    return [table(width, columns, rows, { caption: { ...subheading(label), text } })]
  })
  const weighed = matrix.inputs.positions.filter((position) => position.qualities.length > 1 && isWeighed(position))
  const used = WEIGHT_METHODS.filter((method) => weighed.some((position) => position.method === method))
  const explained = used.map((method) => paragraph(t(`weights.report.${method}.text`)))
  return [appendixHeading(t('report.weights')), paragraph(t('report.weights.text')), ...explained, ...tables]
}

import type { Content } from 'pdfmake/interfaces'
import { byId } from '../domain/model'
import type { ReportContext } from './context'
import { appendixHeading, figure, paragraph, subheading, table } from './layout'

/** Each position's qualities, heaviest first. */
export function weightsAppendix({ plan: { matrix }, words, width }: ReportContext): Content[] {
  const { t } = words
  const traitOf = byId(matrix.inputs.traits)
  const columns = [
    { title: t('word.quality') },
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
    return rows.length === 0 ? [] : [table(width, columns, rows, { caption: subheading(position.name) })]
  })
  return [appendixHeading(t('report.weights')), paragraph(t('report.weights.text')), ...tables]
}

import type { Content, ContentText, TableCell } from 'pdfmake/interfaces'
import { breakdowns, type Part } from '../domain/fit/breakdown'
import { FULL_FIT } from '../domain/model'
import type { ReportContext } from './context'
import { appendixHeading, COLOURS, figure, paragraph, subheading, table } from './layout'
import { isolated } from './text-order'

/** What each quality adds to each appointed person's fit, and each negative trait takes away. */
export function breakdownAppendix({ plan, staffing, people, words, width }: ReportContext): Content[] {
  const { t } = words
  const breakdownOf = breakdowns(plan.matrix)
  const columns = [
    { title: t('word.candidate') },
    { title: t('report.parts'), share: 2.6 },
    { title: t('word.fit'), width: 76, right: true },
  ]

  function describe({ trait, kind, level, requiredLevel, value, ratings, agreed }: Part, last: boolean): ContentText {
    const levels = [level, requiredLevel].flatMap((one) => (one === null ? [] : words.level(one))).join('/')
    const basis = ratings === 0 ? '' : `, ${t('raters.basis', { ratings, agreed: String(agreed) })}`
    const rating = level === null ? t('word.notRated') : levels + basis
    const text = `${isolated(trait)} (${rating}) ${words.points(value * FULL_FIT, true)}${last ? '' : '; '}`
    return { text, noWrap: text.length < 50, ...(kind === 'negative' && { color: COLOURS.warn }) }
  }

  const tables = staffing.positions.flatMap(({ label, column, appointments }) => {
    let tallRows = false
    const rows = appointments
      .toSorted((a, b) => b.fit - a.fit)
      .map(({ candidate, row, fit }): TableCell[] => {
        const { parts, clamped } = breakdownOf(row, column)
        const text = parts
          .toSorted((a, b) => b.value - a.value)
          .map((part, at) => describe(part, at === parts.length - 1))
        if (clamped) text.push({ text: `\n${t('pair.clamped')}` })
        tallRows ||= parts.reduce((length, { trait }) => length + trait.length + 40, 0) > 1500
        return [people.full(candidate), { text, fontSize: 8.5, lineHeight: 1.15 }, figure(words.fit(fit))]
      })
    return rows.length === 0 ? [] : [table(width, columns, rows, { caption: subheading(label), tallRows })]
  })
  return [appendixHeading(t('report.breakdowns')), paragraph(t('report.breakdowns.text')), ...tables]
}

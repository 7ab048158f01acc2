import type { Translator } from '@locales'
import type { Content } from 'pdfmake/interfaces'
import { FULL_FIT } from '../domain/model'
import type { Disclosure } from '../domain/privacy/disclosure'
import type { Dossier, Related, Standing } from '../domain/privacy/dossier'
import { descriptionOf } from '../domain/records/records'
import { renderPdf, type Pdf, type PdfOptions } from './document'
import { appendixHeading, COLOURS, figure, heading, note, paragraph, subheading, table, textWidth } from './layout'

/** A4 is the narrower paper, so the same columns fit on Letter. */
const WIDTH = textWidth('A4')

const fact = (label: string, value: string): Content => ({
  columns: [
    { text: label, width: 125, color: COLOURS.muted },
    { text: value, width: WIDTH - 125 },
  ],
  margin: [0, 0, 0, 3],
})

const particulars = ({ facts }: Disclosure): Content[] =>
  facts.flatMap(([label, value]) => (value ? fact(label, value) : []))

/** A table for each kind. The last column is the widest, as free text comes last. */
const relatedTables = (related: Related, { t }: Translator): Content[] =>
  [...related].flatMap(([kind, records]) => {
    if (records.length === 0) return []
    const columns = records[0]!.facts.map(([title], at, all) => ({ title, share: at === all.length - 1 ? 2 : 1 }))
    const rows = records.map(({ facts }) => facts.map(([, text]) => ({ text })))
    const caption = subheading(t(descriptionOf(kind).exportedAs!.title))
    return table(WIDTH, columns, rows, { caption, tallRows: true })
  })

function standing(person: Standing, words: Translator): Content[] {
  const { t } = words
  const columns = [
    { title: t('word.position') },
    { title: t('word.fit'), width: 74, right: true },
    { title: t('dossier.basis'), share: 3 },
  ]
  const rows = person.fits
    .toSorted((a, b) => b.fit - a.fit)
    .map(({ position, fit, reasons, parts }) => {
      const counted = parts.filter(({ value }) => value !== 0)
      const sum = counted.map(({ trait, value }) => `${trait}\u00a0${words.points(value * FULL_FIT, true)}`).join('; ')
      const bars = reasons.map((reason) => ({ text: t('dossier.notEligible', { reason }), color: COLOURS.warn }))
      return [{ text: position }, figure(words.percent(fit, 2)), { stack: [{ text: sum }, ...bars], fontSize: 8.5 }]
    })
  return [
    ...particulars(person.person),
    fact(t('dossier.appointedTo'), person.appointedTo ?? t('dossier.notPlaced')),
    ...relatedTables(person.related, words),
    ...(rows.length === 0
      ? []
      : [table(WIDTH, columns, rows, { caption: subheading(t('dossier.fits')), tallRows: true })]),
  ]
}

/** Everything held about one person, to hand to them. */
export function personReport(
  dossier: Dossier,
  words: Translator,
  options: Omit<PdfOptions, 'date'> = { paper: 'A4' },
): Promise<Pdf> {
  const { t } = words
  const section = (title: string, content: Content[]): Content[] =>
    content.length > 0 ? [appendixHeading(title), ...content] : []
  const title = t('dossier.title', { name: dossier.name })
  const content = [
    { text: title, style: 'title' },
    {
      text: `${dossier.workspace} · ${words.date(dossier.exportedAt)}`,
      fontSize: 11,
      color: COLOURS.muted,
      margin: [0, 3, 0, 0],
    },
    note(t('dossier.key')),
    heading(t('dossier.current')),
    ...(dossier.current ? standing(dossier.current, words) : [paragraph(t('dossier.deleted'))]),
    ...dossier.approvedPlans.flatMap((plan) =>
      section(t('dossier.approved', { name: plan.plan, date: words.date(plan.approvedAt) }), standing(plan, words)),
    ),
    ...section(t('dossier.earlier'), [
      ...dossier.earlierVersions.flatMap((version, at) => [
        subheading(t('dossier.version', { number: at + 1 })),
        ...particulars(version),
      ]),
      ...relatedTables(dossier.earlierRelated, words),
    ]),
    ...section(
      t('dossier.scoreTables'),
      dossier.scoreTables.map(({ table, scores }) =>
        fact(
          table,
          scores.map(({ label, value }) => `${label}: ${value === null ? '–' : words.number(value)}`).join('; '),
        ),
      ),
    ),
    ...section(t('dossier.mentions'), dossier.mentions.map(paragraph)),
  ] as Content[]
  return renderPdf({ ...options, title, date: dossier.exportedAt, content }, words)
}

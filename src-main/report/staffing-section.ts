import type { Content, ContentText, TableCell } from 'pdfmake/interfaces'
import type { StaffedPosition } from '../domain/plan/staffing-table'
import type { ReportContext } from './context'
import { COLOURS, figure, heading, note, spanning, table, type Column } from './layout'

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0)

/** A row for each appointment and for each position's vacant seats, under their departments if there are any. */
export function staffingSection({ staffing, people, anonymous, words, width }: ReportContext): Content[] {
  const [{ t }, { tied }] = [words, staffing]
  if (staffing.positions.length === 0) return [note(t('report.noPositions'))]
  const appointed = staffing.positions.flatMap(({ appointments }) => appointments)
  const withIds = appointed.some(({ candidate }) => people.id(candidate))
  const withNotes = tied.size > 0 || appointed.some(({ pinned }) => pinned)
  const withChoices = appointed.some(({ wishRank }) => wishRank !== null)
  const columns: Column[] = [
    { title: t('word.position') },
    { title: t(anonymous ? 'word.id' : 'plan.appointed') },
    ...(withIds ? [{ title: t('word.id'), width: 70 }] : []),
    ...(withNotes ? [{ title: t('report.note'), width: 72 }] : []),
    ...(withChoices ? [{ title: t('word.choice'), width: 62 }] : []),
    { title: t('word.fit'), width: 76, right: true },
  ]

  function rowsOf({ label, appointments, vacancy }: StaffedPosition): TableCell[][] {
    const rows = appointments
      .toSorted((a, b) => b.fit - a.fit)
      .map(({ row, candidate, fit, pinned, wishRank }): TableCell[] => [
        label,
        people.name(candidate),
        ...(withIds ? [people.id(candidate)] : []),
        ...(withNotes ? [pinned ? t('report.pinned') : tied.has(row) ? t('report.tie') : ''] : []),
        ...(withChoices ? [wishRank === null ? '' : t('choice.rank', { rank: wishRank })] : []),
        figure(words.fit(fit)),
      ])
    if (!vacancy) return rows
    const fillColor = COLOURS.warnSoft
    const vacant = { text: t('plan.vacant', { count: vacancy.seats }), bold: true, color: COLOURS.warn, fillColor }
    return [...rows, [{ text: label, fillColor }, ...spanning(columns.length - 1, vacant)]]
  }

  function totalRow(label: string, positions: readonly StaffedPosition[], style: Partial<ContentText>): TableCell[] {
    const fits = positions.flatMap(({ appointments }) => appointments.map(({ fit }) => fit))
    const seats = sum(positions.map(({ position }) => position.seats))
    const text = t('report.totalRow', { label, filled: fits.length, seats })
    return [
      ...spanning(columns.length - 1, { ...style, text }),
      { ...style, ...figure(t('report.points', { points: words.points(sum(fits)) })) },
    ]
  }

  const departments = Map.groupBy(staffing.positions, ({ position }) => position.department)
  const grouped = departments.size > 1 || !departments.has('')
  const departmentRows = new Set<TableCell[]>()
  const rows = [...departments]
    .sort(([a], [b]) => Number(a === '') - Number(b === ''))
    .flatMap(([name, positions]) => {
      const rows = positions.flatMap(rowsOf)
      const style = { bold: true, fillColor: COLOURS.band }
      if (!grouped) return rows
      const first = totalRow(name || t('report.noDepartment'), positions, style)
      departmentRows.add(first)
      return [first, ...rows]
    })
  const total = totalRow(t('word.total'), staffing.positions, { bold: true, fillColor: COLOURS.accentSoft })
  const withNext = (at: number): boolean => at === rows.length - 1 || departmentRows.has(rows[at]!)
  return [
    table(width, columns, [...rows, total], { caption: heading(t('report.appointments')), withNext }),
    ...(tied.size > 0 ? [note(t('report.tie.note'))] : []),
  ]
}

export function vacancySection({ staffing, words, width }: ReportContext): Content[] {
  const { t } = words
  const rows = staffing.positions.flatMap(({ label, vacancy }) =>
    vacancy ? [[label, figure(words.number(vacancy.seats)), words.say(vacancy.why)]] : [],
  )
  const columns = [
    { title: t('word.position') },
    { title: t('word.seats'), width: 54, right: true },
    { title: t('report.reason'), share: 2 },
  ]
  return rows.length === 0 ? [] : [table(width, columns, rows, { caption: heading(t('report.vacancies')) })]
}

/** Running text rather than a table: there may be many thousands. */
export function unplacedSection({ staffing, people, words }: ReportContext): Content[] {
  const [available, unavailable] = [true, false].map((wanted) =>
    staffing.unplaced.filter(({ available }) => available === wanted).map(people.full),
  ) as [string[], string[]]
  const section = (title: string, names: readonly string[]): Content[] => {
    if (names.length === 0) return []
    const [first, ...rest] = paragraphsOf(names)
    return [{ stack: [heading(title), first!], unbreakable: true }, ...rest]
  }
  return [
    ...section(words.t('report.unplaced', { count: available.length }), available),
    ...section(words.t('report.unavailable', { count: unavailable.length }), unavailable),
  ]
}

const NAMES_IN_PARAGRAPH = 60

// pdfmake's line breaking takes time in the square of a paragraph's length.
function paragraphsOf(names: readonly string[]): Content[] {
  const paragraphs: Content[] = []
  for (let from = 0; from < names.length; from += NAMES_IN_PARAGRAPH) {
    const text = names
      .slice(from, from + NAMES_IN_PARAGRAPH)
      .map((name, at) => ({ text: from + at + 1 < names.length ? `${name}; ` : name, noWrap: name.length < 50 }))
    paragraphs.push({ text, lineHeight: 1.2, margin: [0, 0, 0, 4] })
  }
  return paragraphs
}

import type { Content, TableCell } from 'pdfmake/interfaces'
import { headline } from '../domain/plan/attention'
import type { StaffedPosition } from '../domain/plan/staffing-table'
import { attentionPoints } from './attention'
import type { ReportContext } from './context'
import { clipped, COLOURS, figure, heading, note, paragraph, table } from './layout'
import { roundSummary } from './moves-section'
import { teamRulesSummary } from './team-rules-section'

/** The table rows that fit on the shorter paper, below the tallest letterhead, if nothing needs attention. */
const MOST_ROWS = 13
const FEWEST_ROWS = 3
const LETTERS_IN_LINE = 90

/** About how many of the table's rows a point of attention displaces. */
const rowsTakenBy = (point: string): number => 0.3 + 0.75 * Math.ceil(point.length / LETTERS_IN_LINE)

function sentence({ staffing: { totals }, words }: ReportContext): Content {
  const text = words.say(headline(totals))
  return {
    margin: [0, 16, 0, 0],
    layout: 'noBorders',
    table: { widths: ['*'], body: [[{ text, fontSize: 13, bold: true, fillColor: COLOURS.band, margin: [12, 9] }]] },
  }
}

function byPerson({ staffing, people, words, width }: ReportContext): Content {
  const { t } = words
  const rows = staffing.positions.flatMap(({ label, appointments, vacancy }): TableCell[][] => [
    ...appointments
      .toSorted((a, b) => b.fit - a.fit)
      .map(({ candidate, fit }) => [clipped(label), clipped(people.full(candidate)), figure(words.fit(fit, 0))]),
    ...(vacancy
      ? [[clipped(label), { text: t('plan.vacant', { count: vacancy.seats }), bold: true, color: COLOURS.warn }, '']]
      : []),
  ])
  const columns = [
    { title: t('word.position') },
    { title: t('plan.appointed') },
    { title: t('word.fit'), width: 76, right: true },
  ]
  return table(width, columns, rows, { caption: heading(t('report.glance')) })
}

/** A row for each department, or for each position where there are none. The last row takes all that do not fit. */
function byGroup({ staffing: { positions }, words, width }: ReportContext, room: number): Content {
  const { t } = words
  const departments = Map.groupBy(positions, ({ position }) => position.department || t('report.noDepartment'))
  const groups: [string, StaffedPosition[]][] =
    departments.size > 1 ? [...departments] : positions.map((one) => [one.label, [one]])
  if (groups.length > room) {
    const rest = groups.splice(room - 1)
    groups.push([t('report.glance.rest', { count: rest.length }), rest.flatMap(([, own]) => own)])
  }
  const rows = groups.map(([name, own]) => {
    const fits = own.flatMap(({ appointments }) => appointments.map(({ fit }) => fit))
    const seats = own.reduce((sum, { position }) => sum + position.seats, 0)
    const average = fits.length > 0 ? words.fit(fits.reduce((sum, fit) => sum + fit) / fits.length, 0) : '–'
    return [clipped(name), figure(t('plan.xOfY', { x: fits.length, y: seats })), figure(average)]
  })
  const columns = [
    { title: t(departments.size > 1 ? 'word.department' : 'word.position') },
    { title: t('report.figure.filled'), width: 90, right: true },
    { title: t('report.figure.average'), width: 110, right: true },
  ]
  return table(width, columns, rows, { caption: heading(t('report.glance')) })
}

/** The plan in one sentence, what needs attention, and as much of who goes where as fits on one page. */
export function overview(context: ReportContext): Content[] {
  const { staffing, anonymous, words } = context
  if (staffing.positions.length === 0) return [sentence(context)]
  const points = attentionPoints(context)
  const round = [...roundSummary(context), ...teamRulesSummary(context)]
  const room = Math.floor([...round, ...points].reduce((left, point) => left - rowsTakenBy(point), MOST_ROWS))
  const lines = staffing.totals.filled + staffing.positions.filter(({ vacancy }) => vacancy).length
  return [
    sentence(context),
    ...round.map((text): Content => ({ text, margin: [0, 6, 0, 0] })),
    heading(words.t('report.attention')),
    points.length > 0 ? { ul: points.map(paragraph) } : paragraph(words.t('report.attention.none')),
    ...(room < FEWEST_ROWS ? [] : [lines <= room ? byPerson(context) : byGroup(context, room)]),
    note([words.t('report.glance.note'), ...(anonymous ? [words.t('report.anonymous')] : [])].join(' ')),
  ]
}

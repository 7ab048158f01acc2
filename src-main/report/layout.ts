import type {
  Content,
  ContentTable,
  ContentText,
  CustomTableLayout,
  StyleDictionary,
  TableCell,
} from 'pdfmake/interfaces'

export type Paper = 'A4' | 'LETTER'

export const MARGIN = 48
const PAGE_WIDTH = { A4: 595.28, LETTER: 612 } as const
const PADDING = 5
const ROW_PADDING = 3.5
const ROW_LINE = 0.4

export const COLOURS = {
  text: '#17212b',
  muted: '#55626f',
  line: '#d5dbe0',
  band: '#f3f5f6',
  accent: '#0b615a',
  accentSoft: '#d3ece7',
  warn: '#824d00',
  warnSoft: '#fff7e6',
} as const

export const STYLES: StyleDictionary = {
  title: { fontSize: 22, bold: true },
  heading: { fontSize: 13, bold: true, color: COLOURS.accent },
  subheading: { fontSize: 10.5, bold: true },
  small: { fontSize: 8, color: COLOURS.muted },
}

/** The width between the margins. */
export const textWidth = (paper: Paper): number => PAGE_WIDTH[paper] - 2 * MARGIN

export const heading = (text: string): ContentText => ({ text, style: 'heading', margin: [0, 18, 0, 6] })
export const appendixHeading = (text: string): Content => ({
  ...heading(text),
  margin: [0, 0, 0, 6],
  pageBreak: 'before',
})
export const subheading = (text: string): ContentText => ({ text, style: 'subheading', margin: [0, 12, 0, 4] })
export const paragraph = (text: string): ContentText => ({ text, lineHeight: 1.15, margin: [0, 0, 0, 5] })
export const note = (text: string): ContentText => ({ text, style: 'small', margin: [0, 4, 0, 0] })
export const figure = (text: string): ContentText => ({ text, alignment: 'right' })

const CLIP_AT = 36

/** For places with no room for a very long name, which is given whole elsewhere. */
export const clipped = (text: string, most = CLIP_AT): string =>
  [...text].length > most ? `${[...text].slice(0, most - 1).join('')}…` : text

/** A cell across `count` columns, with the blanks that pdfmake wants after it. */
export const spanning = (count: number, cell: ContentText | ContentTable): TableCell[] => [
  { ...cell, colSpan: count },
  ...Array.from({ length: count - 1 }, () => ({})),
]

export interface Column {
  readonly title: string
  /** In points. */
  readonly width?: number
  /** Columns with no width divide the rest by their shares, 1 by default. */
  readonly share?: number
  readonly right?: boolean
}

export interface TableOptions {
  /** A heading above the column titles. It repeats with them, and is never left alone at the foot of a page. */
  readonly caption?: ContentText
  /** Lets a row run over a page break. pdfmake drops a row that may not, if it is taller than a page. */
  readonly tallRows?: boolean
  /** Whether the row at this index must be on the same page as the one after it. */
  readonly withNext?: (at: number) => boolean
}

/** A ruled table whose header repeats on each page. Widths are fixed, so that a long word wraps and widens nothing. */
export function table(
  width: number,
  columns: readonly Column[],
  rows: readonly TableCell[][],
  { caption, tallRows = false, withNext = () => false }: TableOptions = {},
): Content {
  const free = columns.reduce((left, column) => left - (column.width ?? 0), width)
  const shares = columns.reduce((sum, column) => sum + (column.width ? 0 : (column.share ?? 1)), 0)
  const titles = columns.map(({ title, right }): TableCell => ({
    text: title,
    style: 'small',
    bold: true,
    alignment: right ? 'right' : 'left',
  }))
  const [, above = 0] = (caption?.margin ?? []) as number[]
  const header = caption ? [spanning(columns.length, { ...caption, margin: [-PADDING, 0, 0, 0] }), titles] : [titles]
  const layout: CustomTableLayout = {
    vLineWidth: () => 0,
    hLineWidth: (line) => (line < header.length ? 0 : line === header.length ? 0.8 : ROW_LINE),
    hLineColor: (line) => (line === header.length ? COLOURS.text : COLOURS.line),
    paddingLeft: () => PADDING,
    paddingRight: () => PADDING,
    paddingTop: () => ROW_PADDING,
    paddingBottom: () => ROW_PADDING,
  }
  const widths = columns.map((column) => (column.width ?? (free * (column.share ?? 1)) / shares) - 2 * PADDING)

  const groups: TableCell[][][] = []
  rows.forEach((row, at) => (at > 0 && withNext(at - 1) ? groups.at(-1)!.push(row) : groups.push([row])))
  // pdfmake keeps only single rows whole, so rows that belong together become a table inside one row.
  const asOneRow = (body: TableCell[][]): TableCell[] =>
    spanning(columns.length, {
      margin: [-PADDING, -ROW_PADDING],
      layout: {
        ...layout,
        hLineWidth: (line) => (line > 0 && line < body.length ? ROW_LINE : 0),
        hLineColor: COLOURS.line,
      },
      table: { widths, body },
    })

  return {
    layout,
    margin: [0, above, 0, 0],
    table: {
      widths,
      headerRows: header.length,
      keepWithHeaderRows: tallRows ? 0 : 1,
      dontBreakRows: !tallRows,
      body: [...header, ...groups.map((group) => (group.length > 1 ? asOneRow(group) : group[0]!))],
    },
  }
}

/** The few figures that sum a document up, side by side. */
export function figures(width: number, items: readonly (readonly [value: string, label: string])[]): Content {
  const cells = items.map(([value, label]): TableCell => ({
    fillColor: COLOURS.band,
    margin: [10, 7, 4, 7],
    stack: [
      { text: value, fontSize: value.length > 12 ? 10.5 : 14, bold: true },
      { text: label, style: 'small' },
    ],
  }))
  return {
    margin: [0, 14, 0, 8],
    layout: { defaultBorder: false, vLineWidth: () => 0, paddingLeft: () => 0, paddingRight: () => 0 },
    table: { widths: items.map(() => width / items.length), body: [cells] },
  }
}

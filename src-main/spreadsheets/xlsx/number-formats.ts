import type { Cell } from '../grid/cells'

/** How a number format changes what a number means. A count of digits stands for an ID padded with zeros. */
export type Style = 'plain' | 'percent' | 'date' | number

export function styleOf(format: string): Style {
  const code = format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, '')
  if (/^0{2,30}$/.test(format)) return format.length
  return code.includes('%') ? 'percent' : /[dmyhs]/i.test(code) ? 'date' : 'plain'
}

const DAYS_TO_1970 = 25_569

/** A workbook's number as the user sees it, so that a date is never taken for a score, nor 80% for a level of 0.8. */
export function styledNumber(value: number, style: Style, from1904 = false): Cell {
  if (style === 'plain') return value
  if (style === 'percent') return `${Number((value * 100).toPrecision(15))}%`
  if (style !== 'date') return Number.isInteger(value) && value >= 0 ? String(value).padStart(style, '0') : value
  const date = new Date(Math.round((value + (from1904 ? 1462 : 0) - DAYS_TO_1970) * 86_400) * 1000)
  return Number.isNaN(date.getTime()) ? value : date.toISOString().slice(0, 10)
}

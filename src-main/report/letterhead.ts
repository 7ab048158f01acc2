import { conventionsOf, type Translator } from '@locales'
import type { Column, Content } from 'pdfmake/interfaces'
import { COLOURS } from './layout'
import { logoImage } from './logo'

// The parts of a first page that offices lay out by custom. `gost` follows GOST R 7.0.97: the approval stands at the
// top right, the title in the middle, and whoever prepared the document signs at the foot.

export interface Letterhead {
  readonly organisation?: string
  readonly author?: string
  /** A PNG or a JPEG. */
  readonly logo?: Uint8Array
}

const LOGO_BOX: [number, number] = [150, 44]
const APPROVAL_WIDTH = 200
const GAP = 14

const followsGost = ({ language }: Translator): boolean => conventionsOf(language).documentLayout === 'gost'

/** A line to write on, with what belongs there below it. */
const blank = (label: string, width: number, filledWith = ' '): Column => ({
  width,
  stack: [
    { text: filledWith, alignment: 'center', margin: [0, 0, 0, 1] },
    { canvas: [{ type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth: 0.6 }] },
    { text: label, style: 'small', alignment: 'center', margin: [0, 2, 0, 0] },
  ],
})

function approvalMark({ t }: Translator): Column {
  const half = (APPROVAL_WIDTH - GAP) / 2
  return {
    width: APPROVAL_WIDTH,
    stack: [
      { text: t('report.sign').toUpperCase(), style: 'subheading', margin: [0, 0, 0, 4] },
      blank(t('report.sign.title'), APPROVAL_WIDTH),
      {
        columnGap: GAP,
        margin: [0, 6, 0, 0],
        columns: [blank(t('report.sign.signature'), half), blank(t('report.sign.initials'), half)],
      },
      { text: t('report.sign.blankDate'), margin: [0, 8, 0, 0] },
    ],
  }
}

/** The organisation, the title and the lines under it. */
export function head(
  { organisation, author, logo }: Letterhead,
  lines: readonly string[],
  width: number,
  words: Translator,
): Content[] {
  const gost = followsGost(words)
  const alignment = gost ? 'center' : 'left'
  const picture: Content[] = logo ? [{ image: logoImage(logo), fit: LOGO_BOX, margin: [0, 0, 0, 6] }] : []
  const sender: Content[] = [...picture, ...(organisation ? [{ text: organisation, style: 'subheading' }] : [])]
  const beside = gost ? [approvalMark(words)] : []
  const prepared = author && !gost ? [words.t('report.preparedBy', { author })] : []
  return [
    {
      columnGap: 2 * GAP,
      columns: [{ width: gost ? width - APPROVAL_WIDTH - 2 * GAP : width, stack: sender }, ...beside],
      margin: [0, 0, 0, gost || sender.length > 0 ? 16 : 0],
    },
    { text: words.t('report.title'), style: 'title', alignment, ...(gost && { fontSize: 17 }) },
    ...[...lines, ...prepared].map((text): Content => ({
      text,
      alignment,
      fontSize: 11,
      color: COLOURS.muted,
      margin: [0, 3, 0, 0],
    })),
  ]
}

export function signature({ author }: Letterhead, width: number, words: Translator): Content {
  const { t } = words
  const quarter = (width - 2 * GAP) / 4
  const gost = followsGost(words)
  return {
    unbreakable: true,
    margin: [0, 22, 0, 0],
    stack: [
      { text: t(gost ? 'report.sign.prepared' : 'report.sign'), style: 'subheading', margin: [0, 0, 0, 12] },
      {
        columnGap: GAP,
        columns: [
          blank(t('report.sign.name'), 2 * quarter, (gost && author) || undefined),
          blank(t('report.sign.signature'), quarter),
          blank(t('report.sign.date'), quarter),
        ],
      },
    ],
  }
}

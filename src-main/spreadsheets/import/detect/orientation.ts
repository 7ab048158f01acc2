import { filledCells, shareOf, type Cell, type Row } from '../../grid/cells'
import { looksRated } from '../staffing/marks'
import { headerKindOf, labelsRows, looseHeaderKindOf, NAMES_PEOPLE, type HeaderKind } from './headers'
import type { KnownNames } from './known-names'

type Kinds = readonly (HeaderKind | undefined)[]

/** A table's first row and first column, which tell which way it runs. */
interface Edges {
  readonly corner: HeaderKind | undefined
  /** The filled cells right of the corner, and those below it. */
  readonly top: readonly Cell[]
  readonly side: readonly Cell[]
  readonly topKinds: Kinds
  readonly sideKinds: Kinds
  /** How many columns have a personal name over levels. */
  readonly ratedPeople: number
  /** Above 0 where the names that the workspace knows put traits down the side and people or positions on top. */
  readonly knownAcross: number
  /** Whether any of these is known. */
  readonly positionsOnTop: boolean
  readonly traitsBelow: boolean
}

interface OrientationRule {
  readonly name: string
  /** A table that this rule decides, in a workspace that knows the trait Welding and the position Fitter. */
  readonly example: string
  readonly across: boolean
  applies(edges: Edges): boolean
}

const SAMPLED = 200
/** Headers of a record's fields that are never the name of a trait, a person or a position. */
const PLAIN_FIELDS: Kinds = ['id', 'list', 'negativeList', 'seats', 'lastName', 'kind']
const FIELDS: Kinds = [...PLAIN_FIELDS, 'person', 'name', 'position']
const DETAILS: Kinds = ['level', 'weight', 'penalty', 'aliases', 'firstName']

const hasAny = (kinds: Kinds, wanted: Kinds): boolean => kinds.some((kind) => wanted.includes(kind))
const looksPersonal = (cell: Cell): boolean =>
  /^\p{Lu}[\p{Ll}'’-]+( (d[aeo]s? |v[ao]n )?\p{Lu}[\p{L}'’.-]*){1,2}$/u.test(String(cell).slice(0, 80))

/** The first rule that applies decides. With none, each person or position is a row. */
export const ORIENTATION_RULES: readonly OrientationRule[] = [
  {
    name: 'people are rated beside a column of traits',
    example: 'Skill,Required level,Ann Lee,Bob Ray\nExcel,3,4,2',
    across: true,
    applies: (edges) => edges.corner === 'trait' && edges.ratedPeople > 1 && !hasAny(edges.topKinds, FIELDS),
  },
  {
    name: 'fields are named along the top',
    example: 'Skill,Name,Level\nExcel,Ann,4',
    across: false,
    applies: ({ topKinds }) => hasAny(topKinds, FIELDS) || hasAny(topKinds, DETAILS),
  },
  {
    name: 'fields are named down the side',
    example: 'Position,Clerk,Porter\nSeats,2,1',
    across: true,
    applies: ({ sideKinds }) => hasAny(sideKinds.slice(0, 3), PLAIN_FIELDS),
  },
  {
    name: 'a personnel fact is named down the side, under personal names',
    example: 'Name,Ann Lee,Bob Ray\nDepartment,Yard,Shop\nExcel,4,2',
    across: true,
    applies: ({ top, sideKinds }) =>
      hasAny(sideKinds.slice(0, 3), ['department', 'position', 'other']) && shareOf(top, looksPersonal) > 0.7,
  },
  {
    name: 'there is only one column',
    example: 'Skill\nExcel',
    across: false,
    applies: ({ top }) => top.length === 0,
  },
  {
    name: 'people rank the positions along the top',
    example: 'Employee,Fitter,Porter\nAnn,2,1',
    across: false,
    applies: ({ corner, traitsBelow, positionsOnTop }) =>
      (corner === 'id' || NAMES_PEOPLE.includes(corner)) && positionsOnTop && !traitsBelow,
  },
  {
    name: 'known traits run down the side',
    example: 'Name,Ann,Bob\nWelding,4,2',
    across: true,
    applies: ({ knownAcross }) => knownAcross > 0.25,
  },
  {
    name: 'known traits run along the top',
    example: 'Skills,Welding,Excel\nAnn,4,2',
    across: false,
    applies: ({ knownAcross }) => knownAcross < -0.25,
  },
  {
    name: 'the corner says that traits are below it',
    example: 'Skill,Ann,Bob\nExcel,4,2',
    across: true,
    applies: ({ corner }) => corner === 'trait' || corner === 'list',
  },
  {
    name: 'the corner says that people or positions are below it',
    example: 'Name,Public Speaking,Data Entry\nAnn,4,2',
    across: false,
    applies: ({ corner }) => labelsRows(corner),
  },
  {
    name: 'traits are in the second column',
    example: 'Category,Skill,Ann,Bob\nOffice,Excel,4,2',
    across: true,
    applies: ({ topKinds }) => topKinds[0] === 'trait',
  },
  {
    name: 'only the top looks like personal names',
    example: ',Ann Lee,Bob Ray\nExcel,4,2',
    across: true,
    applies: ({ top, side }) => shareOf(top, looksPersonal) > 0.8 && shareOf(side, looksPersonal) < 0.5,
  },
]

function edgesOf(rows: readonly Row[], known: KnownNames): Edges {
  const [header = [], ...body] = rows.slice(0, SAMPLED)
  const cellsIn = (column: number): Cell[] => filledCells(body.map((row) => row[column] ?? ''))
  const heads = header.slice(1, SAMPLED)
  const [top, side, topKinds] = [filledCells(heads), cellsIn(0), heads.map(headerKindOf)]
  const people = heads.filter((cell, at) => !topKinds[at] && looksPersonal(cell))
  const isRecord = (cell: Cell): boolean => known.isPerson(cell) || known.isPosition(cell)
  return {
    corner: headerKindOf(header[0] ?? '') ?? looseHeaderKindOf(String(header[0] ?? '')),
    top,
    side,
    topKinds,
    sideKinds: side.map(headerKindOf),
    positionsOnTop: top.some(known.isPosition),
    traitsBelow: side.some(known.isTrait),
    // These two are slow on a wide table or a large workspace, and most tables are decided without them.
    get ratedPeople() {
      return people.filter((cell) => shareOf(cellsIn(header.indexOf(cell)), looksRated) > 0.5).length
    },
    get knownAcross() {
      return (
        shareOf(side, known.isTrait) + shareOf(top, isRecord) - shareOf(top, known.isTrait) - shareOf(side, isRecord)
      )
    },
  }
}

/** The rule that tells whether people or positions run across the columns. `rows` starts with the header. */
export function orientationRule(rows: readonly Row[], known: KnownNames): OrientationRule | undefined {
  const edges = edgesOf(rows, known)
  return ORIENTATION_RULES.find((rule) => rule.applies(edges))
}

import { shareOf } from '../../grid/cells'
import { parseNumber } from '../../grid/numbers'
import type { RecordKind } from '../choices'
import { kindNamedIn } from '../staffing/traits'
import { evidenceOf, type Evidence } from './table-evidence'
import { mentions } from './headers'
import type { KnownNames } from './known-names'
import { largestIn, looksLike, looksPersonal } from './looks'
import type { Column, Table } from './table-layout'

export interface KindGuess {
  /** Undefined for a table that holds nothing to import. */
  readonly kind: RecordKind | 'scores' | undefined
  /** The headers say so, rather than the look of the cells. */
  readonly sure: boolean
  /** The evidence is too weak to read it without asking. */
  readonly weak?: boolean
}

interface KindRule {
  readonly name: string
  /** A table that this rule decides, in a workspace that knows the position Fitter. */
  readonly example: string
  judge(evidence: Evidence): KindGuess | false
}

const sure = (kind: KindGuess['kind']): KindGuess => ({ kind, sure: true })
const likely = (kind: KindGuess['kind']): KindGuess => ({ kind, sure: false })
const weak = (kind: KindGuess['kind']): KindGuess => ({ kind, sure: false, weak: true })
const scores = ({ oneMeasure }: Evidence): KindGuess => (oneMeasure ? likely('scores') : weak('scores'))

/** Under an unknown header. They may repeat, as in a table with a row per trait. */
const mayBePeople = (labels: Column | undefined): boolean =>
  labels !== undefined && !labels.concept && shareOf(labels.sample, looksPersonal) >= 0.7

/** Stars, ticks or level words, which no score table holds. */
const holdsMarks = (column: Column): boolean => looksLike(column, 'levels', 'yes-no') && largestIn(column) === 0

/** The first rule with a verdict decides. */
export const KIND_RULES: readonly KindRule[] = [
  {
    name: 'a plan or a matrix of fits is a result, not an input',
    example: 'Position,Candidate,Fit\nFitter,Ann,0.8',
    judge: ({ has, rated, known }) =>
      ((has('fit') && has('position')) ||
        (has('id') &&
          rated.length > 0 &&
          rated.every(
            ({ header, sample }) =>
              known.isPosition(header) && !known.isTrait(header) && sample.every((cell) => parseNumber(cell)! <= 1),
          ))) &&
      sure(undefined),
  },
  {
    name: 'traits with their kinds, penalties or aliases',
    example: 'Trait,Kind\nLateness,negative',
    judge({ has, people, rated, table }) {
      if (people || has('position', 'id', 'list', 'level', 'weight', 'seats') || has('trait') === has('name'))
        return false
      if (!has('kind', 'penalty', 'aliases') || (!has('trait') && rated.length > 0)) return false
      // A catalogue of skills may have a "Type" of another sort, such as soft or technical.
      const kinds = table.columns.find(({ concept }) => concept === 'kind')?.sample ?? []
      return { kind: 'traits', sure: kinds.length === 0 || kinds.some(kindNamedIn) }
    },
  },
  {
    name: 'one column of labels beside amounts of one measure',
    example: 'Worker,North,South\nAnn,800,1100',
    judge: ({ table, rated, expected, has, oneMeasure }) =>
      table.start > 0 &&
      rated.length > 0 &&
      rated.every((column) => looksLike(column, 'amounts', 'money')) &&
      !expected &&
      !has('list', 'trait') &&
      oneMeasure &&
      likely('scores'),
  },
  {
    name: 'a header names people',
    example: 'Employee,Excel\nAnn,4',
    judge: ({ people, has }) => people && !(has('position') && has('seats')) && sure('candidates'),
  },
  {
    name: 'seats, weights or must-haves stand beside names',
    example: 'Team,Seats\nYard,2',
    judge: ({ has }) =>
      has('seats', 'weight', 'mustHave', 'minimumFit') &&
      has('position', 'name', 'team', 'department') &&
      !(has('name') && has('position')) &&
      sure('positions'),
  },
  {
    name: 'Name stands over people, unless the file or the names say otherwise',
    example: 'Name,Excel\nAnn,4',
    judge({ has, named, table, known }) {
      if (!has('name')) return false
      if (has('position', 'id', 'negativeList', 'wishes', 'appliedFor', 'choice', 'currentPosition'))
        return sure('candidates')
      const { sample } = table.columns.find(({ concept }) => concept === 'name')!
      const jobs = shareOf(sample, (cell) => known.isPosition(cell) || mentions(String(cell), 'clue.jobTitle')) > 0.6
      return jobs && !named ? weak('positions') : sure(named ?? 'candidates')
    },
  },
  {
    name: 'a job title beside personal names under an unknown header could be either',
    example: 'Who,Job title,Excel\nAnn Lee,Clerk,4',
    judge: ({ has, labels, expected }) =>
      has('position') && !has('seats') && !expected && mayBePeople(labels) && weak('candidates'),
  },
  {
    name: 'a job title beside employees’ IDs is one of their facts',
    example: 'Employee number,Job role,Excel\n7,Clerk,4',
    judge: ({ table, has }) =>
      !has('seats') &&
      has('position') &&
      table.columns.some(({ concept, header }) => concept === 'id' && mentions(header, 'clue.person')) &&
      sure('candidates'),
  },
  {
    name: 'a header names positions',
    example: 'Role,Skills\nClerk,Excel',
    judge: ({ has, looselyPeople, named }) =>
      has('position') && sure(looselyPeople && named === 'candidates' ? 'candidates' : 'positions'),
  },
  {
    name: 'IDs stand beside traits',
    example: 'ID,Excel\n7,4',
    judge: ({ has, rated, listsTraits }) =>
      has('id') &&
      !(has('team', 'department') && has('list', 'trait') && !has('level')) &&
      (listsTraits ||
        has('available', 'notes', 'wishes', 'appliedFor', 'choice', 'currentPosition', 'mustPlace') ||
        rated.length > 0) &&
      sure('candidates'),
  },
  {
    name: 'teams or departments ask for traits',
    example: 'Department,Skills\nYard,Rigging',
    judge: ({ has, labels }) =>
      has('team', 'department') &&
      has('list', 'trait') &&
      (mayBePeople(labels) ? weak('candidates') : sure('positions')),
  },
  {
    name: 'a prefixed header names people',
    example: 'p-name,Excel\nAnn,4',
    judge: ({ looselyPeople, rated, listsTraits }) =>
      looselyPeople && (rated.length > 0 || listsTraits) && sure('candidates'),
  },
  {
    name: 'with no labels or no traits, only numbers are worth reading',
    example: '4,2\n1,3',
    judge(evidence) {
      const { table, labels, rated, listsTraits } = evidence
      if (table.start > 0 && labels && (rated.length > 0 || listsTraits)) return false
      const numbers = table.columns.filter(
        ({ sample }) => shareOf(sample, (cell) => parseNumber(cell) !== undefined) > 0.5,
      )
      return numbers.length > 1 ? scores(evidence) : likely(undefined)
    },
  },
  {
    name: 'numbers above the top level, under no known trait, are scores',
    example: ',North,South\nAnn,8,11',
    judge: (evidence) =>
      !evidence.familiar &&
      !evidence.named &&
      evidence.rated.some((column) => largestIn(column) > 5) &&
      evidence.rated.filter(holdsMarks).length <= evidence.rated.length / 2 &&
      scores(evidence),
  },
  {
    name: 'the workspace or the file’s name says that the labels are positions',
    example: ',Excel\nFitter,4',
    judge: ({ labels, known, named, familiar }) =>
      (shareOf(labels!.sample, known.isPosition) > 0.5 || named === 'positions') && {
        kind: 'positions',
        sure: familiar,
      },
  },
  {
    name: 'the labels may be things or jobs rather than people',
    example: 'Project_ID,Company,Welding\nP1,Acme,4',
    judge({ labels, table, named, known, texts }) {
      if (named || shareOf(labels!.sample, known.isPerson) > 0.5) return false
      const things = !table.across && mentions(labels!.header, 'clue.things')
      const jobs = shareOf(labels!.sample, (cell) => mentions(String(cell), 'clue.jobTitle')) >= 0.5
      const nameless = texts.length > 1 && !texts.some((column) => looksLike(column, 'names'))
      return (things || jobs || nameless) && weak('candidates')
    },
  },
  {
    name: 'a plain grid holds people',
    example: ',Excel\nAnn,4',
    judge: ({ familiar }) => ({ kind: 'candidates', sure: familiar }),
  },
]

/** What a table holds. `expected` settles the cases that could be either people or positions. */
export function kindOf(table: Table, known: KnownNames, expected?: RecordKind): KindGuess & { rule: string } {
  const evidence = evidenceOf(table, known, expected)
  const rule = KIND_RULES.find(({ judge }) => judge(evidence))!
  return { ...(rule.judge(evidence) as KindGuess), rule: rule.name }
}

import type { Translator } from '@locales'
import {
  byId,
  FULL_FIT,
  ratedTraitIds,
  type Candidate,
  type Inputs,
  type Override,
  type Trait,
  type TraitKind,
} from '../../domain/model'
import { nameKey } from '../../domain/names/names'
import { positionLabel } from '../../domain/names/positions'
import { weightsOf } from '../../domain/weights/weights'
import { exportId } from './export-id'
import { roundColumns } from './round-columns'
import { headerKindOf } from '../import/detect/headers'
import { traitNameIn } from '../import/detect/trait-headers'
import { quoted } from '../import/staffing/lists'
import { looksRated } from '../import/staffing/marks'
import { tableOf, type OutCell, type OutColumn, type OutTable } from '../grid/out-table'
import type { ExportedKey } from '../words/exported'

// Everything here is written so that the reader takes it back unchanged.

const WIDEST_GRID = 250

const list = (items: readonly string[]): string => items.join('; ')
/** Takes only the headers that the importer knows. */
const headed = ({ t }: Translator, ...keys: ExportedKey[]): OutColumn[] => keys.map((key) => ({ header: t(key) }))

export function traitsTable({ traits }: Inputs, words: Translator): OutTable {
  return tableOf(
    words.t('export.sheet.traits'),
    headed(words, 'export.trait', 'export.kind', 'export.penalty', 'export.aliases'),
    traits.map(({ name, kind, penalty, aliases }) => [
      name,
      words.t(`export.${kind}`),
      penalty,
      list(aliases.map(quoted)),
    ]),
  )
}

/** A row per quality. What holds for the whole position is in its first row. */
export function positionsTable({ positions, traits }: Inputs, words: Translator): OutTable {
  const trait = byId(traits)
  const yes = (value: boolean): string | null => (value ? words.t('export.yes') : null)
  const namesakes = Map.groupBy(positions, ({ name }) => nameKey(name))
  const rows = positions.flatMap((position): OutCell[][] => {
    const { name, seats, department, minimumFit, mustFill, qualities, negativeRules } = position
    const rules = negativeRules.map((rule) => ({ ...rule, name: quoted(trait.get(rule.traitId)!.name) }))
    // Where the department is what tells two positions apart, every row has it, so that the rows can be sorted.
    const isShared = namesakes.get(nameKey(name))!.length > 1
    const departmentIn = (row: number): OutCell => (isShared ? department || '–' : row === 0 ? department : null)
    const own = [
      minimumFit ? minimumFit / FULL_FIT : null,
      yes(mustFill),
      list(rules.flatMap(({ name, penalty }) => (penalty === null ? [] : `${name}: ${penalty}`))),
      list(rules.flatMap(({ name, rulesOut }) => (rulesOut ? name : []))),
    ]
    if (qualities.length === 0) return [[name, seats, null, null, null, null, departmentIn(0), ...own]]
    const weights = weightsOf(position)
    return qualities.map(({ traitId, requiredLevel, mustHave }, at) => [
      name,
      at === 0 ? seats : null,
      trait.get(traitId)!.name,
      weights[at]!,
      requiredLevel,
      yes(mustHave),
      departmentIn(at),
      ...own.map((cell) => (at === 0 ? cell : null)),
    ])
  })
  return tableOf(
    words.t('import.kind.positions'),
    [
      ...headed(words, 'word.position', 'word.seats', 'word.quality'),
      { header: words.t('word.weight'), percent: true },
      ...headed(words, 'word.level', 'export.mustHave', 'word.department'),
      { header: words.t('export.minimumFit'), percent: true },
      ...headed(words, 'export.mustFill', 'export.penalties', 'export.ruleOuts'),
    ],
    rows,
  )
}

/** A grid is the nicer to work in, unless a trait's name would pass for another header or the levels for ticks. */
const suitsGrid = (traits: readonly Trait[], candidates: readonly Candidate[]): boolean =>
  traits.length <= WIDEST_GRID &&
  traits.every(({ name }) => !headerKindOf(name) && !looksRated(name) && traitNameIn(name) === name) &&
  candidates.some(({ levels }) => Object.values(levels).some((level) => level > 1))

export function candidatesTable(inputs: Inputs, words: Translator, withProtected = false): OutTable {
  const { candidates, traits, positions, overrides } = inputs
  const round = roundColumns(inputs, words, withProtected)
  const [trait, position] = [byId(traits), byId(positions)]
  const grid = suitsGrid(traits, candidates)
  const overridesOf = Map.groupBy(overrides, ({ candidateId }) => candidateId)
  const overridden = (id: number, kind: Override['kind']): string[] =>
    (overridesOf.get(id) ?? [])
      .filter((one) => one.kind === kind)
      .map(({ positionId }) => positionLabel(positions, position.get(positionId)!))
  const listed = ({ levels }: Candidate, kind: TraitKind): string =>
    list(
      ratedTraitIds(levels).flatMap((id) =>
        trait.get(id)!.kind === kind ? `${quoted(trait.get(id)!.name)}: ${levels[id]}` : [],
      ),
    )

  return {
    name: words.t('import.kind.candidates'),
    columns: [
      ...headed(words, 'export.name', 'word.id'),
      ...(grid
        ? traits.map(({ name }) => ({ header: name }))
        : headed(words, 'export.positiveTraits', 'export.negativeTraits')),
      ...headed(words, 'export.available', 'export.notes'),
      ...(overrides.length > 0 ? headed(words, 'export.pinnedTo', 'export.ruledOutFor') : []),
      ...round.map(({ header }) => ({ header })),
    ],
    rowCount: candidates.length,
    rowAt(row) {
      const candidate = candidates[row]!
      const { id, name, levels, available, notes } = candidate
      return [
        name,
        exportId(candidate),
        ...(grid
          ? traits.map((one) => levels[one.id] ?? null)
          : [listed(candidate, 'positive'), listed(candidate, 'negative')]),
        words.t(available ? 'export.yes' : 'export.no'),
        notes,
        ...(overrides.length > 0 ? [list(overridden(id, 'pin')), list(overridden(id, 'rule-out').map(quoted))] : []),
        ...round.map(({ cellOf }) => cellOf(candidate)),
      ]
    },
  }
}

/** The sheet that tells how to fill in a template. Being one column of prose, it is left out on import. */
export const instructionsTable = (words: Translator): OutTable =>
  tableOf(
    words.t('export.sheet.help'),
    [{ header: words.t('export.help') }],
    (['positions', 'weights', 'candidates', 'grid', 'traits', 'round', 'optional'] as const).map((topic) => [
      words.t(`export.help.${topic}`),
    ]),
  )

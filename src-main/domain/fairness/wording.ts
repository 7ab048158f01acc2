import type { Translator } from '@locales'
import type { Id } from '../model'
import { someOf } from '../names/names'
import { labelAt } from '../names/positions'
import type { Placement } from '../plan/plan'
import { recordIn, sentenceOf } from '../rules/names'
import type { Cause } from './causes'
import { ENOUGH_PEOPLE, isFlagged, STAGES, type FairnessCheck, type Group, type GroupResult, type Stage } from './check'
import type { Tally } from './fisher'

// The check in words, the same for the screen, the PDF and the command line.

/** A field such as Salary can have a group for each person. */
const GROUPS_SHOWN = 20
const FINDINGS_SHOWN = 6
const SIGNIFICANT = 0.05

export interface GroupLine extends Tally {
  readonly group: string
  readonly ratio: string
  readonly p: string
  readonly flagged: boolean
  /** Such as "flagged" or "too few to judge". */
  readonly remark: string
}

export interface StageText {
  readonly stage: Stage
  readonly title: string
  readonly lines: readonly GroupLine[]
  /** The rate below which a group is flagged. */
  readonly threshold: number
  /** A paragraph for each flagged group. */
  readonly findings: readonly string[]
}

export interface FairnessText {
  readonly title: string
  readonly flagged: boolean
  readonly summary: string
  readonly stages: readonly StageText[]
  readonly notes: readonly string[]
}

const nameOf = ({ value }: Group, { number }: Translator): string => (typeof value === 'number' ? number(value) : value)
const isSmall = ({ people }: Tally): boolean => people < ENOUGH_PEOPLE

/** Rounded down, so that a flagged ratio never reads 0.80. */
const ratioText = (group: Tally, reference: Tally, { number }: Translator): string =>
  reference.passed === 0
    ? '–'
    : number(Math.floor((100 * group.passed * reference.people) / (reference.passed * group.people)) / 100, 2)

const pText = (p: number, { number }: Translator): string => (p < 0.001 ? `< ${number(0.001)}` : number(p, 3))

function findingOf(stage: Stage, group: GroupResult, reference: GroupResult, words: Translator): string[] {
  const { t } = words
  const oneMoreWouldDo = !isFlagged({ ...group, passed: group.passed + 1 }, reference)
  const certainty =
    isSmall(group) || isSmall(reference) ? 'few' : oneMoreWouldDo ? 'one' : group.p < SIGNIFICANT ? 'real' : 'chance'
  return [
    t('fairness.finding', {
      stage,
      group: nameOf(group, words),
      passed: group.passed,
      people: group.people,
      reference: nameOf(reference, words),
      referencePassed: reference.passed,
      referencePeople: reference.people,
    }),
    t(`fairness.certainty.${certainty}`),
  ]
}

function causeText(plan: Placement, { stage, relaxation, weakest }: Cause, words: Translator): string[] {
  const { t, number } = words
  const { inputs } = plan.matrix
  const { traits, positions } = inputs
  const traitName = (traitId: Id | null): string => traits.find(({ id }) => id === traitId)?.name ?? ''
  if (!relaxation) {
    if (!weakest) return [t('fairness.cause.none')]
    const [level, referenceLevel] = [number(weakest.level, 2), number(weakest.referenceLevel, 2)]
    const trait = traitName(weakest.traitId)
    return [t('fairness.cause.weakest', { trait, level, referenceLevel }), t('fairness.cause.none')]
  }
  const { requirement, share, group, reference, moved, filled, total } = relaxation
  const { kind, subjectId, columns } = requirement
  const where =
    columns.length > 3
      ? t('fairness.positions', { count: columns.length })
      : someOf(columns.map((column) => labelAt(positions, column)!))
  const what =
    kind === 'teamRule'
      ? t('fairness.requirement.teamRule', { rule: sentenceOf(recordIn(inputs.rules, subjectId)!, inputs) })
      : t(`fairness.requirement.${kind}`, { trait: traitName(subjectId), where })
  const average = (sum: number, count: number): string => (count === 0 ? '–' : words.fit(sum / count, 1))
  const filledBefore = plan.appointments.size
  return [
    t(share > 0.5 ? 'fairness.cause.most' : 'fairness.cause.part', { what, share }),
    t('fairness.relaxed', {
      stage,
      ...group,
      ratio: ratioText(group, reference, words),
      flagged: String(isFlagged(group, reference)),
    }),
    t('fairness.relaxed.plan', { moved, from: average(plan.total, filledBefore), to: average(total, filled) }),
    ...(filled === filledBefore ? [] : [t('fairness.relaxed.seats', { from: filledBefore, to: filled })]),
  ]
}

function stageText(
  plan: Placement,
  check: FairnessCheck,
  stage: Stage,
  causes: readonly Cause[],
  words: Translator,
): StageText {
  const { t } = words
  const [groups, reference] = [check[stage].groups, check[stage].reference!]
  const remarks = (group: GroupResult): string[] => [
    ...(group === reference && group.passed > 0 ? [t('fairness.mark.reference')] : []),
    ...(group.flagged ? [t('fairness.mark.flagged')] : []),
    ...(isSmall(group) ? [t('fairness.mark.small')] : []),
  ]
  const lines = groups
    .filter((group, at) => at < GROUPS_SHOWN || group === reference)
    .map((group) => ({
      group: nameOf(group, words),
      people: group.people,
      passed: group.passed,
      ratio: ratioText(group, reference, words),
      p: group === reference ? '' : pText(group.p, words),
      flagged: group.flagged,
      remark: remarks(group).join(', '),
    }))
  const findings = groups
    .filter(({ flagged }) => flagged)
    .slice(0, FINDINGS_SHOWN)
    .map((group) => {
      const cause = causes.find((one) => one.group === group)
      return [...findingOf(stage, group, reference, words), ...(cause ? causeText(plan, cause, words) : [])].join(' ')
    })
  const threshold = (0.8 * reference.passed) / reference.people
  return { stage, title: t(`fairness.stage.${stage}`), lines, threshold, findings }
}

function summaryOf(check: FairnessCheck, words: Translator): string {
  const { t } = words
  const { groups } = check.eligible
  if (groups.length < 2) return t(groups.length === 0 ? 'fairness.summary.nobody' : 'fairness.summary.oneGroup')
  const flagged = STAGES.flatMap((stage) => {
    const names = check[stage].groups.flatMap((group) => (group.flagged ? nameOf(group, words) : []))
    return names.length === 0
      ? []
      : t('fairness.summary.flagged', { stage, count: names.length, groups: someOf(names) })
  })
  const appointed = check.appointed.groups.reduce((sum, { passed }) => sum + passed, 0)
  const fewGroups = groups.filter((group) => !isSmall(group)).length < 2
  return [
    ...(flagged.length > 0 ? flagged : [t('fairness.summary.clear')]),
    ...(fewGroups ? [t('fairness.summary.fewPeople')] : []),
    ...(!fewGroups && appointed < ENOUGH_PEOPLE ? [t('fairness.summary.fewAppointed', { count: appointed })] : []),
  ].join(' ')
}

export function fairnessText(
  plan: Placement,
  check: FairnessCheck,
  causes: readonly Cause[],
  words: Translator,
): FairnessText {
  const { t } = words
  const { field, column, withoutValue, eligible } = check
  const count = eligible.groups.length
  const scope = column === null ? t('fairness.wholePlan') : labelAt(plan.matrix.inputs.positions, column)!
  return {
    title: `${field.name} · ${scope}`,
    flagged: STAGES.some((stage) => check[stage].groups.some(({ flagged }) => flagged)),
    summary: summaryOf(check, words),
    stages: count < 2 ? [] : STAGES.map((stage) => stageText(plan, check, stage, causes, words)),
    notes: [
      ...(count > GROUPS_SHOWN ? [t('fairness.note.manyGroups', { count })] : []),
      ...(withoutValue > 0 ? [t('fairness.note.withoutValue', { count: withoutValue })] : []),
    ],
  }
}

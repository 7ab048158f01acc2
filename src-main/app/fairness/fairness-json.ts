import { isFlagged, type Stage } from '../../domain/fairness/check'
import { labelAt } from '../../domain/names/positions'
import type { PlanResult } from '../../domain/plan/plan'
import { recordIn } from '../../domain/rules/names'
import type { Review } from './review'

/** The shape is public; see docs/command-line.md. */
export function fairnessJson({ matrix }: PlanResult, { check, causes }: Review): object {
  const { traits, positions } = matrix.inputs
  const groupsAt = (stage: Stage): object[] =>
    check[stage].groups.map((one) => {
      const { value, people, passed, ratio, p, flagged } = one
      return { group: String(value), people, passed, ratio, p, flagged, reference: one === check[stage].reference }
    })
  return {
    field: check.field.name,
    position: check.column === null ? null : labelAt(positions, check.column),
    withoutValue: check.withoutValue,
    eligible: groupsAt('eligible'),
    appointed: groupsAt('appointed'),
    causes: causes.flatMap(({ stage, group, relaxation }) => {
      if (!relaxation) return []
      const { requirement, share, moved, reference } = relaxation
      return {
        stage,
        group: String(group.value),
        kind: requirement.kind,
        trait: requirement.kind === 'teamRule' ? null : (recordIn(traits, requirement.subjectId)?.name ?? null),
        positions: requirement.columns.map((column) => labelAt(positions, column)),
        share,
        passed: relaxation.group.passed,
        flagged: isFlagged(relaxation.group, reference),
        moved,
      }
    }),
  }
}

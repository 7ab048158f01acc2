import { hintsFor, type Hint } from '../../domain/hints'
import type { Plan } from '../../domain/plan/plan'
import { query } from '../core/command'
import { nothing } from '../core/schemas'

const LISTED = 20

const groupsIn = ({ matrix }: Plan): { kind: Hint['kind']; count: number; rows: Hint[] }[] =>
  [...Map.groupBy(hintsFor(matrix), ({ kind }) => kind)].map(([kind, hints]) => ({
    kind,
    count: hints.length,
    rows: hints.slice(0, LISTED),
  }))

export const guideCommands = {
  /** The hints by kind: nine people who are not rated yet are one thing to do. */
  'hints.groups': query(nothing, (workspace) => workspace.derive(groupsIn)),
}

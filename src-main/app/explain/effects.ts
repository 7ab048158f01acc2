import type { Message } from '@locales'
import { withoutOverride } from '../../domain/explain/override-cost'
import { limitsMoves, type Override } from '../../domain/model'
import type { Alternative } from '../../domain/plan/alternatives'
import { byTerm, TERMS, type ByTerm } from '../../domain/plan/objective'
import type { Plan } from '../../domain/plan/plan'
import { strictly, type Asker } from '../../domain/plan/what-if'
import { wishRank } from '../../domain/wishes'

// What an alternative would do to the plan, in sentences that tell fit, wishes and staying apart.

const change = (code: Message['code'], loss: number): Message => ({
  code,
  params: { points: Math.abs(loss) / 100, way: loss > 0 ? 'falls' : loss < 0 ? 'rises' : 'same' },
})

function scoreEffects({ loss, lossByTerm, scoreLoss }: Alternative): Message[] {
  const others = TERMS.filter((term) => term !== 'fit' && lossByTerm[term] !== 0)
  if (others.length === 0) {
    const code = loss > 0 ? 'outcome.falls' : loss < 0 ? 'outcome.rises' : 'outcome.same'
    return [{ code, params: { points: Math.abs(loss) / 100 } }]
  }
  const parts = (['fit', ...others] as const).map((term) => change(`outcome.term.${term}`, lossByTerm[term]))
  return [...parts, change('outcome.score', scoreLoss)]
}

function seatEffects({ seatsLost, mustFillLost, mustPlaceLost, shortfallAdded, exact }: Alternative): Message[] {
  const effects: Message[] = []
  const counted = (count: number, more: Message['code'], fewer: Message['code']): number =>
    effects.push({ code: count > 0 ? more : fewer, params: { count: Math.abs(count) } })
  if (shortfallAdded !== 0) counted(shortfallAdded, 'outcome.shortfall', 'outcome.shortfallLess')
  if (mustFillLost > 0) effects.push({ code: 'outcome.mustFill' })
  else if (Math.abs(seatsLost) > 1) counted(seatsLost, 'outcome.seatsLost', 'outcome.seatsGained')
  else if (seatsLost !== 0) effects.push({ code: seatsLost > 0 ? 'outcome.seatLost' : 'outcome.seatGained' })
  if (mustPlaceLost !== 0) effects.push({ code: mustPlaceLost > 0 ? 'outcome.mustPlace' : 'outcome.mustPlaceGained' })
  if (!exact) effects.push({ code: 'outcome.inexact' })
  return effects
}

export const plainEffects = (alternative: Alternative): Message[] => [
  ...scoreEffects(alternative),
  ...seatEffects(alternative),
]

export function effectsOf(plan: Plan, alternative: Alternative): Message[] {
  const { steps, loss, lossByTerm, seatsLost, mustFillLost, mustPlaceLost, shortfallAdded, verdict, exact } =
    alternative
  const { inputs } = plan.matrix
  const movesPinned = plan.pins.has(steps[0]!.row)
  const changesNothing = TERMS.every((term) => lossByTerm[term] === 0) && seatsLost === 0
  if (verdict === 'tie' && exact && changesNothing && !movesPinned) return [{ code: 'outcome.tie' }]

  const effects = plainEffects(alternative)
  const onlyStayingDecides =
    verdict === 'worse' && loss + lossByTerm.wish <= 0 && Math.max(mustFillLost, mustPlaceLost, shortfallAdded) <= 0
  if (movesPinned) effects.push({ code: 'outcome.pinned' })
  else if (onlyStayingDecides && limitsMoves(inputs))
    effects.push({ code: inputs.settings.movesFrom === 'today' ? 'outcome.keptToday' : 'outcome.kept' })
  return effects
}

/** Where the one who would take the seat fits it better than its holder: what the holder has on their side. */
export function contrastOf(
  plan: Plan,
  { steps }: Alternative,
  column: number,
  nameOf: (row: number) => string,
): Message[] {
  const [entrant, holder] = [steps.find(({ to }) => to === column)?.row, steps.find(({ from }) => from === column)?.row]
  if (entrant === undefined || holder === undefined) return []
  const { candidates, positions } = plan.matrix.inputs
  const earned = (row: number): ByTerm => byTerm(plan.objective, ({ at }) => at(row, column))
  const [theirs, held] = [earned(entrant), earned(holder)]
  const [wish, stay] = [held.wish > theirs.wish, held.stay > theirs.stay]
  if (theirs.fit <= held.fit || !(wish || stay)) return []
  const params = {
    name: nameOf(entrant),
    holder: nameOf(holder),
    points: (theirs.fit - held.fit) / 100,
    rank: wishRank(candidates[holder]!, positions[column]!.id) ?? 0,
    wish: held.wish / 100,
    stay: held.stay / 100,
  }
  return [{ code: wish && stay ? 'contrast.both' : wish ? 'contrast.wish' : 'contrast.stay', params }]
}

/** What the plan would gain without an override. The numbers are null when nobody would move. */
export interface Cost {
  /** In total fit. */
  readonly cost: number | null
  readonly scoreCost: number | null
  readonly costByTerm: ByTerm | null
  /** What lifting it would do, where `cost` does not tell it all. */
  readonly ifLifted: readonly Message[]
  /** Under team rules: it is not known yet, and the rest says nothing. */
  readonly pending: boolean
}

export function costOf(plan: Plan, override: Override, ask: Asker = strictly): Cost {
  const freed = ask(() => withoutOverride(plan, override))
  if (!freed) return { cost: null, scoreCost: null, costByTerm: null, ifLifted: [], pending: freed === undefined }
  const { loss, lossByTerm, scoreLoss, mustPlaceLost, shortfallAdded, exact } = freed
  const isFitAlone =
    exact && [lossByTerm.wish, lossByTerm.stay, mustPlaceLost, shortfallAdded].every((one) => one === 0)
  return {
    cost: 0 - loss,
    scoreCost: 0 - scoreLoss,
    costByTerm: byTerm(plan.objective, ({ name }) => 0 - lossByTerm[name]),
    ifLifted: isFitAlone ? [] : plainEffects(freed),
    pending: false,
  }
}

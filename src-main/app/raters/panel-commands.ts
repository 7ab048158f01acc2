import { z } from 'zod'
import type { Id } from '../../domain/model'
import { distinctName } from '../../domain/names/namesakes'
import { panelOf } from '../../domain/raters/panel'
import { eraseRater, formerRaters } from '../../storage/privacy/erase-rater'
import { action, query } from '../core/command'
import { id, name, nothing, pageOf, range } from '../core/schemas'
import type { Session } from '../session/session'
import { Meeting } from './meeting'
import { opinionsOn } from './opinions'

const meetingView = range.extend({
  candidateId: id.nullable().default(null),
  /** How many searches under team rules the list may take before it waits for leave. */
  maxSearches: z.int().min(0).default(10),
  /** Only tells one request from the next. */
  round: z.int().optional(),
})

/** By candidate; null for everyone. */
const meetings = (): Map<Id | null, Meeting> => new Map()

const standInOf =
  ({ words }: Session) =>
  (number: Id): string =>
    words.t('raters.standIn', { number: String(number) })

export const panelCommands = {
  'raters.panel': query(nothing, (workspace) => workspace.derive(panelOf)),

  /** Ask again while `peopleChecked` is below `people`. `deciding` counts the first rows, which change the plan. */
  'raters.meeting': query(meetingView, (workspace, view, { planning }) => {
    const { plan, records } = workspace
    const { inputs, rowById, profiles } = plan.matrix
    const [known, { candidateId }] = [workspace.derive(meetings), view]
    if (!known.has(candidateId)) {
      const own = candidateId === null ? undefined : [rowById.get(candidateId) ?? []].flat()
      known.set(candidateId, new Meeting(plan, own))
    }
    const { topics, ...progress } = known.get(candidateId)!.advance(planning.ask, view.maxSearches)
    const page = pageOf(topics, view, ({ row, kind, traitIds, outcomes }) => {
      const person = inputs.candidates[row]!
      return {
        kind,
        outcomes,
        candidateId: person.id,
        candidate: distinctName(inputs.candidates, person),
        traits: traitIds.map((traitId) => ({ id: traitId, name: records.get('trait', traitId).name })),
        level: profiles[row]!.levels[traitIds[0]!] ?? null,
        opinions: kind === 'disagreement' ? opinionsOn(records, person, traitIds[0]!) : [],
      }
    })
    return { ...page, ...progress, deciding: topics.filter(({ outcomes }) => outcomes.length > 0).length }
  }),

  /** Raters who were removed or merged away, but whom the history, an approved plan or a backup still names. */
  'raters.former': query(nothing, (workspace, _, session) =>
    formerRaters(session.home, workspace, standInOf(session), session.progress),
  ),

  /** By name, since a former rater may have no number in this file. */
  'raters.erase': action(z.object({ name }), (session, given) => {
    const erased = eraseRater(session.home, session.workspace, given.name, standInOf(session), session.progress)
    // Both may still hold the name in memory.
    session.forgetLastChange()
    session.staging.keepOnly([])
    return erased
  }),
}

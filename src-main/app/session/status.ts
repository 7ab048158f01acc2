import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import type { Language, Message } from '@locales'
import type { Settings } from '../../domain/model'
import { movedIds } from '../../domain/plan/moves'
import type { Fault } from '../../domain/refusal'
import { ruleNotes } from '../../domain/rules/follow'
import type { Change, Workspace } from '../../storage/workspace'
import { EXTENSION } from '../core/home'
import { planStateOf, type PlanState } from '../plan/search-commands'
import type { SearchProgress } from '../plan/planning'
import { roundStatus, type RoundStatus } from '../plan/round-status'
import type { Preferences } from './preferences'
import type { LastChange, Session } from './session'

export interface WorkspaceStatus {
  readonly path: string
  readonly settings: Settings
  readonly counts: Readonly<
    Record<
      'positions' | 'candidates' | 'traits' | 'raters' | 'overrides' | 'rules' | 'approvals' | 'seats' | 'filled',
      number
    >
  >
  readonly plan: PlanState
  readonly round: RoundStatus
  readonly undo: Message | null
  readonly redo: Message | null
}

/** What every screen needs. It comes with the reply to each command that is not a query. */
export interface Status {
  readonly revision: number
  /** As `revision`, but a search's progress leaves it alone. For what is costly to fetch and holds no such answer. */
  readonly dataRevision: number
  readonly language: Language
  readonly theme: Preferences['theme']
  readonly recent: readonly { readonly path: string; readonly name: string }[]
  readonly startFault: Fault | null
  readonly trouble: Fault | null
  /** Why a file cannot be used, and when the backup on offer was made. */
  readonly rescue: { readonly fault: Fault; readonly takenAt: string } | null
  /** The name of a protected copy that waits for its password. */
  readonly locked: string | null
  readonly workspace: WorkspaceStatus | null
  readonly lastChange: ChangeStatus | null
}

interface ChangeStatus extends Pick<Change, 'kind' | 'label'> {
  /** Both are 0 while the plan is updating. */
  readonly moved: number
  readonly gain: number
  /** The team rules that changed or went because of it. */
  readonly ruleNotes: readonly Message[]
}

function lastChangeOf({ kind, label, before, after, stood }: LastChange): ChangeStatus {
  const isSideEffect = kind === 'edit' && !label.code.startsWith('did.rule.')
  const notes = isSideEffect ? ruleNotes(before.matrix.inputs, after.matrix.inputs) : []
  return {
    kind,
    label,
    moved: after.updating ? 0 : movedIds(stood.appointments, after.appointments).length,
    gain: after.updating ? 0 : after.total - stood.total,
    // An import's preview has listed the rules that it replaces.
    ruleNotes: notes.filter(({ code }) => label.code !== 'did.import' || code !== 'rule.note.removed'),
  }
}

function workspaceStatus(workspace: Workspace, search: SearchProgress | null): WorkspaceStatus {
  const { settings, positions, candidates, traits, overrides, rules } = workspace.plan.matrix.inputs
  return {
    path: workspace.path,
    settings,
    counts: {
      positions: positions.length,
      candidates: candidates.length,
      traits: traits.length,
      raters: workspace.records.all('rater').length,
      overrides: overrides.length,
      rules: rules.length,
      approvals: workspace.records.all('approval').length,
      seats: positions.reduce((sum, { seats }) => sum + seats, 0),
      filled: workspace.plan.appointments.size,
    },
    plan: planStateOf(workspace.plan, search),
    round: workspace.derive(roundStatus),
    undo: workspace.nextLabel('undo'),
    redo: workspace.nextLabel('redo'),
  }
}

export function statusOf(session: Session): Status {
  const { revision, language, preferences, current, lastChange, startFault, trouble, rescue } = session
  return {
    revision,
    language,
    startFault,
    trouble,
    rescue: rescue && { fault: rescue.fault, takenAt: rescue.backup.takenAt },
    locked: session.locked?.name ?? null,
    theme: preferences.theme,
    // Only the welcome screen lists these, and looking for them can be slow on a network share.
    recent: current
      ? []
      : preferences.recent.filter(existsSync).map((path) => ({ path, name: basename(path, EXTENSION) })),
    dataRevision: session.revision - session.searchRevisions,
    workspace: current && workspaceStatus(current, session.planning.progress),
    lastChange: lastChange && lastChangeOf(lastChange),
  }
}

import { LANGUAGES } from '@locales'
import { z } from 'zod'
import { FULL_FIT } from '../../domain/model'
import { movesBetween } from '../../domain/plan/moves'
import { action, edit, query } from '../core/command'
import { THEMES } from './preferences'
import { name, nothing, pageOf, range, says } from '../core/schemas'

export const sessionCommands = {
  'app.status': action(nothing, () => null),

  'app.prefer': action(z.object({ language: z.enum(LANGUAGES), theme: z.enum(THEMES) }).partial(), (session, patch) =>
    session.prefer(patch),
  ),

  'history.undo': action(nothing, (session) => session.changed(session.workspace.undoOrRedo('undo', session.progress))),

  'history.redo': action(nothing, (session) => session.changed(session.workspace.undoOrRedo('redo', session.progress))),

  'history.lastMoves': query(range, (_, slice, { lastChange }) =>
    pageOf(
      lastChange && !lastChange.after.updating ? movesBetween(lastChange.stood, lastChange.after) : [],
      slice,
      (move) => move,
    ),
  ),

  'settings.update': edit(
    z
      .object({
        name,
        countNegatives: z.boolean(),
        fillFirst: z.boolean(),
        moveThreshold: z.int(says('error.moveThreshold')).min(0).max(FULL_FIT).nullable(),
      })
      .partial(),
    (draft, patch) => {
      draft.update('settings', draft.settings.id, patch)
      return { code: patch.name === undefined ? 'did.changeRules' : 'did.renameWorkspace' }
    },
  ),
}

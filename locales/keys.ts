import type board from './en/board.json'
import type candidates from './en/candidates.json'
import type cli from './en/cli.json'
import type columns from './en/columns.json'
import type common from './en/common.json'
import type desktop from './en/desktop.json'
import type errors from './en/errors.json'
import type explain from './en/explain.json'
import type exporting from './en/export.json'
import type fairness from './en/fairness.json'
import type feedback from './en/feedback.json'
import type guide from './en/guide.json'
import type help from './en/help.json'
import type history from './en/history.json'
import type importing from './en/import.json'
import type moves from './en/moves.json'
import type passwords from './en/passwords.json'
import type plan from './en/plan.json'
import type positions from './en/positions.json'
import type privacy from './en/privacy.json'
import type raters from './en/raters.json'
import type report from './en/report.json'
import type round from './en/round.json'
import type rules from './en/rules.json'
import type scorecard from './en/scorecard.json'
import type scores from './en/scores.json'
import type tables from './en/tables.json'
import type traits from './en/traits.json'
import type weights from './en/weights.json'
import type workspace from './en/workspace.json'

export type MessageKey =
  | keyof typeof board
  | keyof typeof candidates
  | keyof typeof cli
  | keyof typeof columns
  | keyof typeof common
  | keyof typeof desktop
  | keyof typeof errors
  | keyof typeof explain
  | keyof typeof exporting
  | keyof typeof fairness
  | keyof typeof feedback
  | keyof typeof guide
  | keyof typeof help
  | keyof typeof history
  | keyof typeof importing
  | keyof typeof moves
  | keyof typeof passwords
  | keyof typeof plan
  | keyof typeof positions
  | keyof typeof privacy
  | keyof typeof raters
  | keyof typeof report
  | keyof typeof round
  | keyof typeof rules
  | keyof typeof scorecard
  | keyof typeof scores
  | keyof typeof tables
  | keyof typeof traits
  | keyof typeof weights
  | keyof typeof workspace

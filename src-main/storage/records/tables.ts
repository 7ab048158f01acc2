import type { Database } from 'better-sqlite3'
import type { Approval, Candidate, Id, Override, Position, ScoreTable, Settings, Trait } from '../../domain/model'
import { Table, type Fields } from './record-table'

/** Every kind of record that undo covers. The names are stored in the undo history, so they must not change. */
export interface Records {
  settings: Settings
  trait: Trait
  position: Position
  candidate: Candidate
  override: Override
  approval: Approval
  scoreTable: ScoreTable
  appointment: { readonly id: Id; readonly positionId: Id }
}

export type Kind = keyof Records
export type Tables = { readonly [K in Kind]: Table<Records[K]> }

const FIELDS: { [K in Kind]: Fields<Records[K]> } = {
  settings: { id: 'plain', name: 'plain', countNegatives: 'flag', fillFirst: 'flag', moveThreshold: 'plain' },
  trait: { id: 'plain', name: 'plain', kind: 'plain', penalty: 'plain', aliases: 'json' },
  position: {
    id: 'plain',
    name: 'plain',
    department: 'plain',
    seats: 'plain',
    minimumFit: 'plain',
    mustFill: 'flag',
    method: 'plain',
    qualities: 'json',
    answers: 'json',
    ratios: 'json',
    negativeRules: 'json',
  },
  candidate: { id: 'plain', name: 'plain', externalId: 'plain', notes: 'plain', available: 'flag', levels: 'json' },
  override: { id: 'plain', kind: 'plain', candidateId: 'plain', positionId: 'plain', reason: 'plain' },
  approval: { id: 'plain', name: 'plain', approvedAt: 'plain', total: 'plain', seats: 'plain', appointments: 'json' },
  scoreTable: {
    id: 'plain',
    name: 'plain',
    goal: 'plain',
    rowLabels: 'json',
    columnLabels: 'json',
    cells: 'json',
    supply: 'json',
    seats: 'json',
  },
  appointment: { id: 'plain', positionId: 'plain' },
}

export const KINDS = Object.keys(FIELDS) as readonly Kind[]

export function loadTables(db: Database): Tables {
  const load = <K extends Kind>(kind: K): Table<Records[K]> => new Table(db, kind, FIELDS[kind])
  return Object.fromEntries(KINDS.map((kind) => [kind, load(kind)])) as Tables
}

import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { dispatch } from '@main/app/core/dispatch'
import { saveSnapshot, snapshotOf } from '@main/storage/records/approvals'
import { KINDS } from '@main/domain/records/records'
import { Workspace } from '@main/storage/workspace'
import { startApp } from '../support/app'

const NOBODY = 65534

export const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))

/** Every file's bytes and time of change. */
export const fingerprint = (folder) =>
  Object.fromEntries(filesUnder(folder).map((file) => [file, [readFileSync(file, 'base64'), statSync(file).mtimeMs]]))

export const contentsOf = ({ records }) => Object.fromEntries(KINDS.map((kind) => [kind, records.all(kind)]))
export const namesIn = ({ records }) => records.all('candidate').map(({ name }) => name)

export function reading(path, look) {
  const workspace = Workspace.open(path, { readOnly: true })
  try {
    return look(workspace)
  } finally {
    workspace.close()
  }
}

/** Runs SQL as another program would, without Rolecast's checks. */
export function tamper(path, sql) {
  const db = new Sqlite(path)
  db.pragma('foreign_keys = OFF')
  db.exec(sql)
  db.close()
}

/** Root may write anywhere, so as root `work` runs as an ordinary user, who is let into `folder`. */
export async function withoutPrivileges(folder, work) {
  if (process.geteuid?.() !== 0) return work()
  chmodSync(folder, statSync(folder).mode | 0o055)
  process.seteuid(NOBODY)
  try {
    return await work()
  } finally {
    process.seteuid(0)
  }
}

/** Ann fits the one position better than Bob. */
export async function smallApp(options) {
  const app = await startApp(options)
  const position = await app.addPosition('Buyer', ['Haggling'])
  const ann = await app.addCandidate('Ann', { Haggling: 4 })
  const bob = await app.addCandidate('Bob', { Haggling: 2 })
  const host = (name, input) => dispatch(app.session, { name, input, fromHost: true })
  const status = async () => (await host('app.status')).status
  return { ...app, position, ann, bob, host, status, path: app.session.workspace.path }
}

export function add(workspace, kind, fields) {
  let id
  workspace.edit((draft) => {
    id = draft.add(kind, fields).id
    return { code: 'did.add', params: { name: fields.name ?? kind } }
  })
  return id
}

export function approve(workspace, name) {
  const { plan } = workspace
  let id
  workspace.edit((draft) => {
    const seats = draft.all('position').reduce((sum, position) => sum + position.seats, 0)
    const approvedAt = '2026-03-02T09:00:00.000Z'
    id = draft.add('approval', { name, approvedAt, seats, total: plan.total, appointments: [...plan.appointments] }).id
    saveSnapshot(workspace.db, id, snapshotOf(plan, draft))
    return { code: 'did.add', params: { name } }
  })
  return id
}

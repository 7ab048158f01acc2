import { parentPort, workerData } from 'node:worker_threads'
import { dispatch } from '../../app/core/dispatch'
import { Session } from '../../app/session/session'
import { statusOf } from '../../app/session/status'
import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import type { FromWorker, ToWorker, WorkerOptions } from './protocol'

/** Work shorter than this shows no progress at all. */
const PROGRESS_EVERY_MS = 200
const LOOK_EVERY_MS = 1000

const port = parentPort!
const { home, locale, cancelled } = workerData as WorkerOptions
const send = (message: FromWorker): void => port.postMessage(message)

let running = { id: 0, reportedAt: 0 }

const progress: Progress = (stage, done) => {
  if (Atomics.load(cancelled, 0) >= running.id) throw new Refusal('error.cancelled')
  if (performance.now() - running.reportedAt < PROGRESS_EVERY_MS) return
  running.reportedAt = performance.now()
  send({ event: { type: 'progress', stage, done } })
}

/** For the end of a search, which comes at any time. */
const schedule = (job: () => void): void =>
  enqueue(() => {
    job()
    tellStatus()
  })

const session = new Session({ home, locale, progress, schedule })
let toldRevision = session.revision
let lastRequestAt = performance.now()

/** Sends a status event if the workspace has changed since the last status that the page was sent. */
function tellStatus(): void {
  if (toldRevision === session.revision) return
  toldRevision = session.revision
  send({ event: { type: 'status', status: statusOf(session) } })
}

async function handle(message: ToWorker): Promise<void> {
  if (message === 'close') {
    clearInterval(watch)
    session.close()
    return port.close()
  }
  running = { id: message.id, reportedAt: performance.now() }
  const reply = await dispatch(session, message.request)
  send({ id: message.id, reply })
  if (reply.ok && reply.status) toldRevision = reply.status.revision
  lastRequestAt = performance.now()
  tellStatus()
}

function look(): void {
  session.runIdleTasks(performance.now() - lastRequestAt)
  tellStatus()
}

// Jobs run one at a time, so the workspace cannot change in the middle of a command. A job that throws ends the worker.
let queue = Promise.resolve()
const enqueue = (job: () => void | Promise<void>): void => void (queue = queue.then(job))

// Polling, because file watchers miss changes on network shares.
const watch = setInterval(() => enqueue(look), LOOK_EVERY_MS)
port.on('message', (message: ToWorker) => enqueue(() => handle(message)))

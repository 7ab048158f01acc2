import { parentPort, workerData } from 'node:worker_threads'
import { dispatch } from '../../app/dispatch'
import { Session } from '../../app/session'
import type { Progress } from '../../domain/progress'
import { Refusal } from '../../domain/refusal'
import type { FromWorker, ToWorker, WorkerOptions } from './protocol'

/** Work shorter than this shows no progress at all. */
const PROGRESS_EVERY_MS = 200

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

const session = new Session({ home, locale, progress })

async function handle(message: ToWorker): Promise<void> {
  if (message === 'close') {
    session.current?.close()
    return port.close()
  }
  running = { id: message.id, reportedAt: performance.now() }
  send({ id: message.id, reply: await dispatch(session, message.request) })
}

// One at a time, so that no command sees the workspace change under it.
let queue = Promise.resolve()
port.on('message', (message: ToWorker) => void (queue = queue.then(() => handle(message))))

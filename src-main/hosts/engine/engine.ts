import { once } from 'node:events'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { AnyCommandName, InputOf, Reply, Request, ResultOf } from '../../app/dispatch'
import type { AppEvent, FromWorker, ToWorker, WorkerOptions } from './protocol'

/** Runs the app on a worker thread of this process, so that the host stays responsive during long work. */
export class Engine {
  private readonly worker: Worker
  private readonly cancelled = new Int32Array(new SharedArrayBuffer(4))
  private readonly waiting = new Map<number, (reply: Reply) => void>()
  private readonly listeners = new Set<(event: AppEvent) => void>()
  private lastId = 0

  constructor(options: Omit<WorkerOptions, 'cancelled'>) {
    const workerData: WorkerOptions = { ...options, cancelled: this.cancelled }
    this.worker = new Worker(join(import.meta.dirname, 'worker.js'), { workerData })
    this.worker.on('message', (message: FromWorker) => {
      if ('event' in message) return this.emit(message.event)
      this.waiting.get(message.id)?.(message.reply)
      this.waiting.delete(message.id)
      if (message.reply.ok && message.reply.status) this.emit({ type: 'status', status: message.reply.status })
    })
  }

  /** A page's request. It cannot reach the host's commands. */
  fromPage(name: string, input: unknown): Promise<Reply> {
    if (name !== 'app.cancel') return this.send({ name, input })
    Atomics.store(this.cancelled, 0, this.waiting.keys().next().value ?? 0)
    return Promise.resolve({ ok: true, value: null })
  }

  call<Name extends AnyCommandName>(name: Name, input: InputOf<Name>): Promise<Reply<ResultOf<Name>>> {
    return this.send({ name, input, fromHost: true }) as Promise<Reply<ResultOf<Name>>>
  }

  subscribe(listener: (event: AppEvent) => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  async close(): Promise<void> {
    this.worker.postMessage('close' satisfies ToWorker)
    await once(this.worker, 'exit')
  }

  private emit(event: AppEvent): void {
    for (const listener of this.listeners) listener(event)
  }

  private send(request: Request): Promise<Reply> {
    const id = ++this.lastId
    this.worker.postMessage({ id, request } satisfies ToWorker)
    return new Promise((resolve) => this.waiting.set(id, resolve))
  }
}

import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { AnyCommandName, InputOf, Reply, Request, ResultOf } from '../../app/core/dispatch'
import { logError } from '../../app/core/log'
import type { Status } from '../../app/session/status'
import type { AppEvent, FromWorker, ToWorker, WorkerOptions } from './protocol'

const CRASHED: Reply = { ok: false, error: { code: 'error.crashed' } }

/**
 * Runs the app on a worker thread of this process, so that the host stays responsive during long work.
 *
 * If the worker dies, the calls under way fail, and a new worker reopens the workspace.
 */
export class Engine {
  private worker: Worker | null
  private readonly cancelled = new Int32Array(new SharedArrayBuffer(4))
  private readonly waiting = new Map<number, (reply: Reply) => void>()
  private readonly listeners = new Set<(event: AppEvent) => void>()
  private status: Status | null = null
  private closing: Promise<void> | null = null
  private lastId = 0

  constructor(
    private readonly options: Omit<WorkerOptions, 'cancelled'>,
    private readonly script = join(import.meta.dirname, 'worker.js'),
  ) {
    this.worker = this.start()
  }

  get home(): string {
    return this.options.home
  }

  /** Runs a request from the page, which may not use the `host.*` commands. */
  fromPage(name: string, input: unknown): Promise<Reply> {
    if (name !== 'app.cancel') return this.send({ name, input })
    const running = this.waiting.keys().next().value
    if (running !== undefined) Atomics.store(this.cancelled, 0, running)
    return Promise.resolve({ ok: true, value: null })
  }

  call<Name extends AnyCommandName>(name: Name, input: InputOf<Name>): Promise<Reply<ResultOf<Name>>> {
    return this.send({ name, input, fromHost: true }) as Promise<Reply<ResultOf<Name>>>
  }

  subscribe(listener: (event: AppEvent) => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  /** Finishes the calls under way and closes the workspace. */
  close(): Promise<void> {
    return (this.closing ??= new Promise((closed) => {
      if (!this.worker) return closed()
      this.worker.once('exit', () => closed()).postMessage('close' satisfies ToWorker)
    }))
  }

  private start(): Worker {
    const workerData: WorkerOptions = { ...this.options, cancelled: this.cancelled }
    let cause: unknown
    return new Worker(this.script, { workerData })
      .on('message', (message: FromWorker) => this.receive(message))
      .on('error', (error) => (cause = error))
      .on('exit', () => this.ended(cause))
  }

  private receive(message: FromWorker): void {
    if ('event' in message) return this.emit(message.event)
    this.waiting.get(message.id)?.(message.reply)
    this.waiting.delete(message.id)
    if (message.reply.ok && message.reply.status) this.emit({ type: 'status', status: message.reply.status })
  }

  private ended(cause: unknown): void {
    const { status } = this
    this.worker = this.status = null
    for (const answer of this.waiting.values()) answer(CRASHED)
    this.waiting.clear()
    if (cause || !this.closing) logError(this.options.home, 'worker', cause)
    // Reopen the workspace; if that crashes too, restart with none. A worker that never sent a status is not restarted.
    if (!status || this.closing) return
    const resume = (path?: string): Promise<Reply> => this.call('host.resume', { path, revision: status.revision })
    void resume(status.workspace?.path).then((reply) => (reply === CRASHED ? resume() : reply))
  }

  private emit(event: AppEvent): void {
    if (event.type === 'status') this.status = event.status
    for (const listener of this.listeners) listener(event)
  }

  private send(request: Request): Promise<Reply> {
    if (this.closing) return Promise.resolve({ ok: false, error: { code: 'error.offline' } })
    const id = ++this.lastId
    this.worker ??= this.start()
    this.worker.postMessage({ id, request } satisfies ToWorker)
    return new Promise((resolve) => this.waiting.set(id, resolve))
  }
}

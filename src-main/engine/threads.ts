import { Worker } from 'node:worker_threads'

/** WebAssembly never gives memory back, so a thread is kept warm only for a while. */
const IDLE_MS = 60_000

let idle: { readonly worker: Worker; readonly script: string; readonly timer: NodeJS.Timeout } | undefined

/** The warm thread if there is one, or else a new one. */
export function takeThread(script: string): Worker {
  if (idle?.script === script) {
    const { worker, timer } = idle
    idle = undefined
    clearTimeout(timer)
    worker.ref()
    return worker
  }
  const worker = new Worker(script)
  const forget = (): void => {
    if (idle?.worker === worker) idle = undefined
  }
  // The listener also keeps an error that comes after a search has ended from being thrown in this thread.
  return worker.on('error', forget).on('exit', forget)
}

/** Keeps a thread that has finished its search, without keeping the process alive. */
export function keepThread(worker: Worker, script: string): void {
  dropIdle()
  worker.unref()
  idle = { worker, script, timer: setTimeout(dropIdle, IDLE_MS).unref() }
}

function dropIdle(): void {
  clearTimeout(idle?.timer)
  void idle?.worker.terminate()
  idle = undefined
}

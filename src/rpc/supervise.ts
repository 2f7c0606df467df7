import type { Client } from './calls.ts'
import { createConnection, type Send } from './connection.ts'
import { messageOf, RpcError, WORKER_DIED } from './error.ts'
import { ALIVE, watchLifeLock, type Life } from './life.ts'
import { isRequest } from './messages.ts'

export interface SuperviseOptions {
  /** Called once a new worker has replaced a dead one. Whatever the old one held in memory is gone. */
  onRestart?: () => void
}

/** The pause before each restart in a run of deaths. Past the last, only a message to send starts a worker. */
const PAUSES_MS = [0, 250, 1000, 4000]

/** A worker that has lived this long ends the run. */
const STEADY_MS = 10_000

/** A client whose worker is replaced when it dies. Pending calls fail and are never sent a second time. */
export function supervise<Table, Events = Record<never, never>>(
  spawn: () => Worker,
  { onRestart }: SuperviseOptions = {},
): Client<Table, Events> {
  let worker: Worker | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let waiting: Parameters<Send>[] = []
  let startedAt = 0
  let deaths = 0

  const send: Send = (message, transfer, onError) => {
    if (worker) return worker.postMessage(message, transfer)
    waiting.push([message, transfer, onError])
    timer ??= setTimeout(restart, PAUSES_MS.at(-1))
  }
  const { client, receive, failPending } = createConnection<Table, Events>(send, stop)

  function start(): void {
    startedAt = Date.now()
    try {
      worker = spawn()
    } catch (thrown) {
      return bury(messageOf(thrown))
    }
    const watched = worker
    const died = (cause: string): void => {
      if (worker === watched) bury(cause)
    }
    watched.addEventListener('error', ({ message }) => died(message || 'it could not be loaded'))
    watched.addEventListener('messageerror', () => died('its answer could not be read'))
    watched.addEventListener('message', ({ data }) => {
      if (worker !== watched) return
      if (!isRequest(data) || data.method !== ALIVE) receive({ data })
      else watchLifeLock(data.params as Life, () => died('it was closed or killed'))
    })
  }

  function restart(): void {
    timer = undefined
    start()
    if (!worker) return
    for (const [message, transfer, onError] of waiting.splice(0)) {
      try {
        worker.postMessage(message, transfer)
      } catch (thrown) {
        onError(thrown)
      }
    }
    onRestart?.()
  }

  function bury(cause: string): void {
    stop()
    failPending(new RpcError(WORKER_DIED, `The background worker stopped: ${cause}`))
    if (Date.now() - startedAt >= STEADY_MS) deaths = 0
    const pause = PAUSES_MS[deaths++]
    if (pause !== undefined) timer = setTimeout(restart, pause)
  }

  function stop(): void {
    clearTimeout(timer)
    worker?.terminate()
    worker = timer = undefined
    waiting = []
  }

  start()
  return client
}

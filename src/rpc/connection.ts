import type { CallOptions, Client } from './calls.ts'
import { CLOSED, RpcError } from './error.ts'
import { isRequest, isResponse, request, type Id } from './messages.ts'

/** Posts a message, now or later, and gives `onError` whatever posting throws. */
export type Send = (message: unknown, transfer: Transferable[], onError: (thrown: unknown) => void) => void

/** A client, with the controls that the owner of its transport needs. */
export interface Connection<Table, Events> {
  client: Client<Table, Events>
  receive(event: { data: unknown }): void
  failPending(error: Error): void
}

type Call = { method: string; params?: unknown }
type Listener = (params: unknown) => void

export function createConnection<Table, Events>(send: Send, onClose: () => void): Connection<Table, Events> {
  const pending = new Map<Id, { resolve(result: unknown): void; reject(error: unknown): void }>()
  const listeners = new Map<string, Set<Listener>>()
  let lastId = 0
  let closed: Error | undefined

  function start(
    calls: Call[],
    asBatch: boolean,
    { transfer = [], signal }: CallOptions = {},
  ): Promise<unknown>[] {
    const requests = calls.map(({ method, params }) => request(method, params, ++lastId))
    const fail = (error: unknown): void => requests.forEach(({ id }) => pending.get(id!)?.reject(error))
    const results = requests.map(({ id }) => {
      const abort = (): void => pending.get(id!)?.reject(signal?.reason)
      signal?.addEventListener('abort', abort)
      return new Promise((resolve, reject) => pending.set(id!, { resolve, reject })).finally(() => {
        pending.delete(id!)
        signal?.removeEventListener('abort', abort)
      })
    })
    if (closed || signal?.aborted) fail(closed ?? signal?.reason)
    else if (requests.length > 0) post(asBatch ? requests : requests[0], transfer, fail)
    return results
  }

  function post(...[message, transfer, onError]: Parameters<Send>): void {
    try {
      send(message, transfer, onError)
    } catch (thrown) {
      onError(thrown)
    }
  }

  function dispatch(message: unknown): void {
    if (isResponse(message)) {
      const { id, result, error } = message
      if (error) pending.get(id)?.reject(new RpcError(error.code, error.message, error.data))
      else pending.get(id)?.resolve(result)
    } else if (isRequest(message) && message.id === undefined) {
      for (const listener of [...(listeners.get(message.method) ?? [])]) {
        try {
          listener(message.params)
        } catch (thrown) {
          console.error(thrown)
        }
      }
    }
  }

  const failPending = (error: Error): void => pending.forEach(({ reject }) => reject(error))

  const client = {
    call: (method: string, params?: unknown, options?: CallOptions) =>
      start([{ method, params }], false, options)[0],
    batch: (calls: Call[], options?: CallOptions) => Promise.allSettled(start(calls, true, options)),
    notify(method: string, params?: unknown): void {
      if (!closed) post(request(method, params), [], console.error)
    },
    on(event: string, listener: Listener): () => void {
      const set = listeners.get(event) ?? new Set()
      listeners.set(event, set.add(listener))
      return () => void set.delete(listener)
    },
    close(reason: string | Error = 'The connection is closed'): void {
      if (closed) return
      closed = typeof reason === 'string' ? new RpcError(CLOSED, reason) : reason
      listeners.clear()
      failPending(closed)
      onClose()
    },
  }

  return {
    client: client as unknown as Client<Table, Events>,
    receive: ({ data }) => [data].flat().forEach(dispatch),
    failPending,
  }
}

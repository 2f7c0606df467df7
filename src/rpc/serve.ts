import { ALIVE, holdLifeLock } from './life.ts'
import { isResponse, request, type Port } from './messages.ts'
import { createServer, deliver, type ServerOptions } from './server.ts'
import type { Arguments } from './table.ts'

export interface Notifier<Events> {
  notify<Name extends keyof Events & string>(method: Name, ...params: Arguments<Events[Name]>): void
}

/** Answers the requests that arrive on a port. */
export function serve<Events = Record<never, never>>(
  port: Port,
  table: object,
  options?: ServerOptions,
): Notifier<Events> {
  const server = createServer(table, options)
  const notify = (method: string, params?: unknown): void => port.postMessage(request(method, params))
  // Requests wait for the lock, so that a death during the very first one is noticed too.
  const announced =
    'DedicatedWorkerGlobalScope' in globalThis && holdLifeLock().then((life) => life && notify(ALIVE, life))

  port.addEventListener('message', async ({ data }) => {
    // Answering a response would start an endless exchange with a server at the other end.
    if (isResponse(Array.isArray(data) ? data[0] : data)) return
    await announced
    const reply = await server.process(data)
    if (reply) deliver(reply, (message) => port.postMessage(message), structuredClone)
  })
  port.start?.()
  return { notify }
}

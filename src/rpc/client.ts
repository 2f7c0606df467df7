import type { Client } from './calls.ts'
import { createConnection } from './connection.ts'
import type { Port } from './messages.ts'

/** A client for the table that is served at the other end of a port. */
export function connect<Table, Events = Record<never, never>>(port: Port): Client<Table, Events> {
  const { client, receive } = createConnection<Table, Events>(
    (message, transfer) => port.postMessage(message, transfer),
    () => port.removeEventListener?.('message', receive),
  )
  port.addEventListener('message', receive)
  port.start?.()
  return client
}

import type { Failure } from '../../library/index.ts'
import type { Client } from '../../rpc/index.ts'
import type { Events, Methods } from '../../worker/methods.ts'

export type WorkerClient = Client<Methods, Events>

/** The kind and message of anything thrown, by the worker or the network. */
export function failureOf(thrown: unknown): Failure {
  const error = thrown as { message?: string; kind?: string; data?: { kind?: string } } | undefined
  return { kind: error?.kind ?? error?.data?.kind ?? 'unknown', message: error?.message ?? String(thrown) }
}

import type { Problem } from '../../messages/problem.ts'
import { WORKER_DIED, type Client } from '../../rpc/index.ts'
import type { Events, Methods } from '../../worker/methods.ts'
import { describe, t } from '../text/messages.ts'

export type WorkerClient = Client<Methods, Events>

export type Answer<Name extends keyof Methods> = Promise<Awaited<ReturnType<Methods[Name]>>>

/** Anything thrown, by the worker or the network, with its `message` in the person's language. */
export function failureOf(thrown: unknown): Problem & { kind: string; message: string } {
  type Thrown = Problem & { kind?: string; data?: Thrown }
  const error = (thrown ?? {}) as Thrown
  if (thrown instanceof Error && 'code' in thrown && thrown.code === WORKER_DIED)
    return {
      kind: 'unknown',
      message: t('common.workerStopped', { cause: thrown.message.replace(/^.*?: /, '') }),
    }
  const { kind = 'unknown', code, values } = error.data ?? error
  return { kind, code, values, message: describe({ code, values, message: error.message ?? String(thrown) }) }
}

import { parse, stringify } from '../json/index.ts'
import { ErrorCode, messageOf, RpcError } from './error.ts'
import { failure, isId, isRequest, type RpcRequest, type RpcResponse } from './messages.ts'

export interface ServerOptions {
  /** Gives a code and data to the application's own errors. Anything it passes over is an Internal error. */
  toError?: (thrown: unknown) => RpcError | undefined
}

export type Reply = RpcResponse | RpcResponse[]

export interface Server {
  /** Answers a request or a batch. Notifications get no answer. */
  process(message: unknown): Promise<Reply | undefined>
  processString(text: string): Promise<string | undefined>
}

export function createServer(table: object, { toError }: ServerOptions = {}): Server {
  function invoke({ method, params }: RpcRequest): unknown {
    const handler: unknown = Object.hasOwn(table, method) && Reflect.get(table, method)
    if (typeof handler === 'function') return handler.call(table, params)
    throw new RpcError(ErrorCode.MethodNotFound, `Method not found: ${method}`)
  }

  function explain(thrown: unknown): RpcError {
    if (thrown instanceof RpcError) return thrown
    try {
      const error = toError?.(thrown)
      if (error) return error
    } catch {
      // The caller must get an answer even when the translation fails.
    }
    return new RpcError(ErrorCode.InternalError, messageOf(thrown))
  }

  async function answer(message: unknown): Promise<RpcResponse | undefined> {
    if (!isRequest(message)) {
      const id = (message as { id?: unknown } | null | undefined)?.id
      return failure(isId(id) ? id : null, new RpcError(ErrorCode.InvalidRequest, 'Invalid Request'))
    }
    const { id } = message
    try {
      const result = (await invoke(message)) ?? null
      return id === undefined ? undefined : { jsonrpc: '2.0', id, result }
    } catch (thrown) {
      return id === undefined ? undefined : failure(id, explain(thrown))
    }
  }

  async function process(message: unknown): Promise<Reply | undefined> {
    if (!Array.isArray(message) || message.length === 0) return answer(message)
    const responses = (await Promise.all(message.map(answer))).filter((response) => response !== undefined)
    return responses.length > 0 ? responses : undefined
  }

  async function processString(text: string): Promise<string | undefined> {
    const parsed = parse(text)
    const reply = parsed.ok
      ? await process(parsed.value)
      : failure(null, new RpcError(ErrorCode.ParseError, 'Parse error', parsed.error))
    return reply && deliver(reply, stringify, stringify)
  }

  return { process, processString }
}

/**
 * Sends a reply. If that throws, each response that fails `probe` is replaced by an error, so that a result
 * which cannot travel leaves no caller waiting and spoils no other call of its batch.
 */
export function deliver<Sent>(
  reply: Reply,
  send: (reply: Reply) => Sent,
  probe: (value: unknown) => unknown,
): Sent {
  function sendable(response: RpcResponse): RpcResponse {
    try {
      probe(response)
      return response
    } catch (thrown) {
      return failure(response.id, new RpcError(ErrorCode.InternalError, messageOf(thrown)))
    }
  }

  try {
    return send(reply)
  } catch {
    return send(Array.isArray(reply) ? reply.map(sendable) : sendable(reply))
  }
}

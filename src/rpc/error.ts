export const ErrorCode = {
  ParseError: -32700,
  InvalidRequest: -32600,
  MethodNotFound: -32601,
  InvalidParams: -32602,
  InternalError: -32603,
} as const

// From the range that JSON-RPC leaves to implementations. The client raises these itself.
export const CLOSED = -32098
export const WORKER_DIED = -32099

export class RpcError extends Error {
  override name = 'RpcError'
  code: number
  data?: unknown

  constructor(code: number, message: string, data?: unknown) {
    super(message)
    this.code = code
    this.data = data
  }
}

export function messageOf(thrown: unknown): string {
  const message = (thrown as Error | null | undefined)?.message ?? thrown
  return (typeof message === 'string' && message) || 'Internal error'
}

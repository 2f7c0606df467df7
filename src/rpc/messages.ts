import type { RpcError } from './error.ts'

export type Id = string | number | null

/** Without an id, a notification. */
export interface RpcRequest {
  jsonrpc: '2.0'
  method: string
  params?: unknown
  id?: Id
}

export interface RpcResponse {
  jsonrpc: '2.0'
  id: Id
  result?: unknown
  error?: { code: number; message: string; data?: unknown }
}

/** A Worker, a worker's global scope, a MessagePort, or an adapter around anything else. */
export interface Port {
  postMessage(message: unknown, transfer?: Transferable[]): void
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void
  removeEventListener?(type: 'message', listener: (event: { data: unknown }) => void): void
  start?(): void
}

export function request(method: string, params: unknown, id?: Id): RpcRequest {
  return { jsonrpc: '2.0', method, ...(params !== undefined && { params }), ...(id !== undefined && { id }) }
}

export function failure(id: Id, { code, message, data }: RpcError): RpcResponse {
  return { jsonrpc: '2.0', id, error: { code, message, ...(data !== undefined && { data }) } }
}

export function isId(id: unknown): id is Id {
  return id === null || typeof id === 'string' || typeof id === 'number'
}

export function isRequest(message: unknown): message is RpcRequest {
  const { jsonrpc, method, params, id } = (message ?? {}) as Partial<RpcRequest>
  return (
    jsonrpc === '2.0' &&
    typeof method === 'string' &&
    (params === undefined || (typeof params === 'object' && params !== null)) &&
    (id === undefined || isId(id))
  )
}

export function isResponse(message: unknown): message is RpcResponse {
  return (
    typeof message === 'object' &&
    message !== null &&
    !('method' in message) &&
    'id' in message &&
    ('result' in message || 'error' in message)
  )
}

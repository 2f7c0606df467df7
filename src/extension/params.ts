import { PROTOCOL, type FetchParams } from '../net/extension/protocol.ts'
import { LIMITS, type FetchRequest } from '../net/http/model.ts'
import { ErrorCode, RpcError } from '../rpc/index.ts'

/** Room for a podcast episode. */
export const MAX_FILE_BYTES = 2 ** 30

export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new RpcError(ErrorCode.InvalidParams, message)
}

/** Takes from a page's params only what a request may hold: it chooses no method, header or body. */
export function requestOf(params: Partial<FetchParams> = {}): FetchRequest {
  const { protocol, job, url, etag, lastModified, approvedHost, expect = 'feed', maxBytes, login } = params
  demand(protocol === PROTOCOL, `This extension speaks protocol ${PROTOCOL}.`)
  demand(Number.isInteger(job), 'job must be an integer.')
  demand(typeof url === 'string', 'url must be a string.')
  demand(['feed', 'page', 'file'].includes(expect), 'expect must be feed, page or file.')
  demand(
    maxBytes === undefined || (typeof maxBytes === 'number' && maxBytes >= 0),
    'maxBytes must be a size.',
  )
  for (const [name, value] of Object.entries({ etag, lastModified, approvedHost })) {
    demand(value === undefined || typeof value === 'string', `${name} must be a string.`)
  }
  demand(
    login === undefined ||
      [login?.origin, login?.user, login?.password].every((part) => typeof part === 'string'),
    'login must have an origin, a user and a password.',
  )
  const ceiling = expect === 'file' ? MAX_FILE_BYTES : LIMITS.maxBytes
  return {
    url,
    etag,
    lastModified,
    approvedHost,
    expect,
    login,
    maxBytes: Math.min(maxBytes ?? LIMITS.maxBytes, ceiling),
  }
}

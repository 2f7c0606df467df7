import { createJobs, toError } from '../extension/jobs.ts'
import { NO_ORIGIN } from '../net/extension/files.ts'
import { PROTOCOL, type Envelope, type Greeting } from '../net/extension/protocol.ts'
import { ErrorCode, RpcError, type RpcRequest } from '../rpc/index.ts'
import { manager } from './manager.ts'
import { retrieve } from './retrieve.ts'

const GREETING: Greeting = { protocol: PROTOCOL, kind: 'userscript', logins: true }

/** Answers the page as the extension does. The server in `rpc/` would double the length of this script. */
function answerPage(origin: string): void {
  const relay = `userscript-${Math.random()}`
  const post = (message: object): void =>
    window.postMessage(
      { tidings: 'to-page', relay, message: { jsonrpc: '2.0', ...message } } satisfies Envelope,
      origin,
    )
  const hello = (): void => post({ method: 'ready', params: GREETING })
  const { fetch, read, release } = createJobs(
    (request) => retrieve(manager, request),
    (params) => post({ method: 'progress', params }),
  )
  const methods = new Map<string, (params: never) => unknown>(Object.entries({ hello, fetch, read, release }))

  async function answer({ id, method, params }: RpcRequest): Promise<void> {
    try {
      const run = methods.get(method)
      if (!run) throw new RpcError(ErrorCode.MethodNotFound, `Method not found: ${method}`)
      const result = (await run(params as never)) ?? null
      if (id !== undefined) post({ id, result })
    } catch (thrown) {
      const { code = ErrorCode.InternalError, message, data } = toError(thrown) ?? (thrown as RpcError)
      if (id !== undefined) post({ id, error: { code, message, data } })
    }
  }

  // A manager may wrap `window`, so the sender is identified by its origin, which the browser fills in.
  window.addEventListener('message', ({ origin: from, data }: MessageEvent<Envelope | undefined>) => {
    if (from === origin && data?.tidings === 'to-extension' && (data.relay ?? relay) === relay)
      void answer((data.message ?? {}) as RpcRequest)
  })
  hello()
}

// A manager's own matching is not relied on.
if (location.origin === NO_ORIGIN) answerPage(location.origin)

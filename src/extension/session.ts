import { PROTOCOL, type Events } from '../net/extension/protocol.ts'
import { serve } from '../rpc/index.ts'
import { createJobs, toError } from './jobs.ts'
import type { FetchHop } from './redirects.ts'
import { retrieve } from './retrieve.ts'

/** Browsers stop a background script that has called none of their APIs for 30 seconds. */
const KEEP_AWAKE_MS = 20_000

/** Serves one tab once it is admitted, and hangs up without a word if it is not. Returns the function that ends it. */
export function openSession(
  port: chrome.runtime.Port,
  admitted: Promise<boolean>,
  fetchHop: FetchHop,
  onEnd: () => void,
): () => void {
  let open = true
  const { releaseAll, ...methods } = createJobs(
    (request) => {
      const awake = setInterval(() => chrome.runtime.getPlatformInfo(), KEEP_AWAKE_MS)
      request.signal!.addEventListener('abort', () => clearInterval(awake))
      return retrieve(fetchHop, request)
    },
    (progress) => server.notify('progress', progress),
  )
  const hello = (): void => server.notify('ready', { protocol: PROTOCOL, logins: true })
  const server = serve<Events>(
    {
      postMessage: (message) => open && port.postMessage(message),
      addEventListener: (_, listener) =>
        port.onMessage.addListener((data) => void admitted.then((yes) => yes && open && listener({ data }))),
    },
    { ...methods, hello },
    { toError },
  )

  function end(): void {
    // Reading the error marks it as seen: a tab that leaves for the back-forward cache sets one.
    void chrome.runtime.lastError
    if (!open) return
    open = false
    releaseAll()
    port.disconnect()
    onEnd()
  }

  port.onDisconnect.addListener(end)
  admitted.then((yes) => (yes ? hello() : end()), end)
  return () => {
    server.notify('gone')
    end()
  }
}

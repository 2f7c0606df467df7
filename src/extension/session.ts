import { PROTOCOL, type Events } from '../net/extension/protocol.ts'
import { serve } from '../rpc/index.ts'
import { createJobs, toError } from './jobs.ts'
import type { FetchHop } from './redirects.ts'

/** Serves one tab once it is admitted, and hangs up without a word if it is not. Returns the function that ends it. */
export function openSession(
  port: chrome.runtime.Port,
  admitted: Promise<boolean>,
  fetchHop: FetchHop,
  onEnd: () => void,
): () => void {
  let open = true
  const { releaseAll, ...methods } = createJobs(fetchHop, (progress) => server.notify('progress', progress))
  const hello = (): void => server.notify('ready', { protocol: PROTOCOL })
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

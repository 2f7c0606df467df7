import type { Envelope } from '../net/extension/protocol.ts'
import type { RpcRequest } from '../rpc/index.ts'

export interface Relay {
  /** False once the extension that started it has been removed or reloaded. */
  alive(): boolean
  announce(): void
}

/** Carries messages between the page and the background. It tells the page nothing until the background has spoken. */
export function startRelay(): Relay {
  const { runtime } = chrome
  const relay = crypto.getRandomValues(new Uint32Array(2)).join('-')
  /** The fetches that the page has not released. They die with the port. */
  const jobs = new Set<unknown>()
  let port: chrome.runtime.Port | undefined
  let announced = false

  const alive = (): boolean => Boolean(runtime.id)
  const toPage = (message: unknown): void =>
    window.postMessage({ tidings: 'to-page', relay, message } satisfies Envelope, location.origin)

  function sayGone(): void {
    if (announced) toPage({ jsonrpc: '2.0', method: 'gone' })
    announced = false
    port = undefined
    jobs.clear()
  }

  function open(): chrome.runtime.Port {
    const opened = runtime.connect()
    let answered = false
    opened.onMessage.addListener((message) => {
      if (message.method === 'gone') return sayGone()
      announced = answered = true
      toPage(message)
    })
    opened.onDisconnect.addListener(() => {
      void runtime.lastError
      port = undefined
      // An idle port also closes when the background goes to sleep; the next message wakes it.
      if (jobs.size > 0 || !answered || !alive()) sayGone()
    })
    return opened
  }

  function toBackground(message: unknown): void {
    const { method, params } = (message ?? {}) as Partial<RpcRequest>
    const job = (params as { job?: unknown } | undefined)?.job
    if (method === 'fetch') jobs.add(job)
    if (method === 'release') jobs.delete(job)
    try {
      port ??= open()
      port.postMessage(message)
    } catch {
      sayGone()
    }
  }

  window.addEventListener('message', ({ source, data }: MessageEvent<Envelope | undefined>) => {
    if (source !== window || data?.tidings !== 'to-extension') return
    if ((data.relay ?? relay) === relay) toBackground(data.message)
  })
  // The back-forward cache closes a port without telling this end.
  window.addEventListener('pageshow', ({ persisted }) => persisted && sayGone())

  return { alive, announce: () => toBackground({ jsonrpc: '2.0', method: 'hello' }) }
}

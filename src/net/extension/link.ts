import { connect, type Client, type RpcRequest } from '../../rpc/index.ts'
import { FetchFailure, netProblem } from '../http/failure.ts'
import type { Route } from '../http/model.ts'
import { PROTOCOL, type Envelope, type Events, type Greeting, type Methods } from './protocol.ts'
import { fetchRemotely } from './remote-fetch.ts'

/** `ready` is the extension; `userscript` speaks the same protocol, and gives way to it. */
export type ExtensionState = 'absent' | 'ready' | 'userscript' | 'incompatible'

export interface ExtensionLink {
  state(): ExtensionState
  /** Resolves once the first look for the extension is over (at once when it answers, else after a short wait). */
  settled: Promise<void>
  onChange(listener: (state: ExtensionState) => void): void
  fetch: Route
}

const FIRST_LOOK_MS = 500
const PULSE_MS = 2000
/** Counted in pulses, not by the clock, so that a computer's sleep is not taken for silence. */
const SILENT_PULSES = 4

const missing = (): FetchFailure => new FetchFailure('blocked', netProblem('net.extensionSilent'))

/** The page's connection to the companion extension, which may be installed or removed at any time. */
export function linkExtension(window: Window): ExtensionLink {
  const listeners: ((state: ExtensionState) => void)[] = []
  let state: ExtensionState = 'absent'
  let relay: string | undefined
  let client: Client<Methods, Events> | undefined
  let receive: (event: { data: unknown }) => void
  let pulse: ReturnType<typeof setInterval> | undefined
  let logins = false
  let silence = 0
  let pending = 0
  let settle: () => void
  const settled = new Promise<void>((resolve) => setTimeout((settle = resolve), FIRST_LOOK_MS))

  const post = (message: unknown): void =>
    window.postMessage({ tidings: 'to-extension', relay, message } satisfies Envelope, '/')
  const hello = (): void => post({ jsonrpc: '2.0', method: 'hello' })

  function become(next: ExtensionState): void {
    if (next === state) return
    state = next
    for (const listener of listeners) listener(next)
  }

  function greet(from: string | undefined, { protocol, kind, ...can }: Partial<Greeting> = {}): void {
    const isScript = kind === 'userscript'
    if (client && (state === 'ready' || isScript || protocol !== PROTOCOL)) return
    // The extension is preferred to the userscript, so it gets the whole initial wait to answer.
    if (!isScript) settle()
    if (protocol !== PROTOCOL) return become('incompatible')
    client?.close(missing())
    relay = from
    logins = can.logins === true
    client = connect({ postMessage: post, addEventListener: (_, listener) => (receive = listener) })
    become(isScript ? 'userscript' : 'ready')
  }

  function lose(): void {
    client?.close(missing())
    client = relay = undefined
    become('absent')
    hello()
  }

  // A removed extension cannot always send `gone`, so it is pinged while a fetch is under way.
  function watch(): void {
    pulse ??= setInterval(() => {
      if (!client || (!pending && !silence)) pulse = void clearInterval(pulse)
      else if (++silence > SILENT_PULSES) lose()
      else hello()
    }, PULSE_MS)
  }

  window.addEventListener('message', ({ source, data }: MessageEvent<Envelope | undefined>) => {
    if (source !== window || data?.tidings !== 'to-page') return
    const { method, params } = (data.message ?? {}) as Partial<RpcRequest>
    if (method === 'ready') greet(data.relay, params as Greeting | undefined)
    if (client && data.relay !== relay) return
    silence = 0
    if (method === 'gone') lose()
    else if (client) receive({ data: data.message })
  })
  // Extensions are removed in another tab, so coming back is the time to look again.
  window.addEventListener('focus', () => {
    silence ||= 1
    hello()
    watch()
  })
  hello()

  return {
    state: () => state,
    settled,
    onChange: (listener) => void listeners.push(listener),
    async fetch(request) {
      if (!client) throw missing()
      if (request.login && !logins) {
        throw new FetchFailure('blocked', netProblem('net.extensionTooOld'))
      }
      const route = state === 'userscript' ? 'userscript' : 'extension'
      pending++
      watch()
      return { ...(await fetchRemotely(client, request).finally(() => pending--)), route }
    },
  }
}

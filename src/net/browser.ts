import { LIMITS, type Network } from './http/model.ts'

/**
 * An event stream gives up on a reply that it may not read, but means to reconnect after a failed connection.
 * No other request shows a page that difference when the server sends `Cross-Origin-Resource-Policy`.
 */
function isWithheld(url: string, signal: AbortSignal): Promise<boolean> {
  const source = new EventSource(url)
  return new Promise<boolean>((resolve) => {
    source.onopen = source.onerror = () => resolve(source.readyState !== EventSource.CONNECTING)
    signal.addEventListener('abort', () => resolve(false))
  }).finally(() => source.close())
}

export function browserNetwork(window: Window): Network {
  const { navigator, location } = window
  const permission = async (name: string): Promise<PermissionState> =>
    (await navigator.permissions.query({ name: name as PermissionName })).state
  return {
    fetch: window.fetch.bind(window),
    online: () => navigator.onLine,
    // Firefox gives up on an event stream in both cases. All other engines have this in their user agent.
    isWithheld: navigator.userAgent.includes('AppleWebKit') ? isWithheld : undefined,
    localNetwork: () =>
      permission('local-network')
        .catch(() => permission('local-network-access'))
        .catch(() => undefined),
    secure: location.protocol === 'https:',
    now: Date.now,
    limits: LIMITS,
  }
}

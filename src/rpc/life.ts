// Browsers send no event when a worker closes itself or is killed, but they do release its Web Locks.

/** The notification in which a worker names the lock it holds. JSON-RPC reserves `rpc.` for extensions. */
export const ALIVE = 'rpc.alive'

export interface Life {
  lock: string
}

/** Takes a lock for as long as this worker lives. Gives undefined where locks are missing or refused. */
export function holdLifeLock(): Promise<Life | undefined> {
  return new Promise<Life>((resolve, reject) => {
    const lock = `rpc-life-${crypto.randomUUID()}`
    const holdForever = (): Promise<never> => new Promise(() => resolve({ lock }))
    navigator.locks.request(lock, holdForever).catch(reject)
  }).catch(() => undefined)
}

export function watchLifeLock({ lock }: Life, onDeath: () => void): void {
  globalThis.navigator?.locks?.request(lock, onDeath).catch(() => {
    // Without the lock, error events still tell of most deaths.
  })
}

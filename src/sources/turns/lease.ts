import type { Kind, Library } from '../../library/index.ts'

export type Exclusive = <T>(work: () => Promise<T>) => Promise<T>

const LEASE: Kind<{ holder: string; at: number }> = {
  name: 'sync-lease',
  single: true,
  cached: 1,
  isValid: ({ at }) => typeof at === 'number',
}

const RENEW_MS = 2000
const LAPSE_MS = 10_000
const RETRY_MS = 500

/** Stands in for a Web Lock on plain http, which has none. The lease of a tab that was killed runs out. */
export function leased({ transact }: Library, sleep: (ms: number) => Promise<void>): Exclusive {
  const holder = Math.random().toString(36).slice(2)
  const claim = (): Promise<boolean> =>
    transact(async ({ records, now }) => {
      const lease = await records.get(LEASE)
      const free = !lease || lease.holder === holder || Math.abs(now - lease.at) > LAPSE_MS
      if (free) records.put(LEASE, 0, { holder, at: now })
      return free
    })
  return async (work) => {
    while (!(await claim())) await sleep(RETRY_MS)
    const renewal = setInterval(() => claim().catch(() => {}), RENEW_MS)
    try {
      return await work()
    } finally {
      clearInterval(renewal)
      await transact(async ({ records }) => {
        if ((await records.get(LEASE))?.holder === holder) records.delete(LEASE, 0)
      })
    }
  }
}

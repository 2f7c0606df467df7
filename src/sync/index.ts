import type { Failure } from '../library/model.ts'
import { isWaiting } from '../library/outbox/feeds.ts'
import { ACCOUNT, OUTBOX } from '../library/outbox/model.ts'
import type { Database } from '../library/storage/database.ts'
import { detect } from './connecting/detect.ts'
import { ADAPTERS, httpFor, logIn, logOut, type Typed } from './connecting/login.ts'
import { closeAccount, openAccount, setRoute } from './engine/account.ts'
import { leased, type Exclusive } from './engine/lease.ts'
import { readPositions } from './engine/positions.ts'
import { CREDENTIAL } from './engine/records.ts'
import { sendOnly, synchronise } from './engine/run.ts'
import { dueAt } from './engine/send-feeds.ts'
import { transact, type Session, type SyncState } from './engine/session.ts'
import { isRefusal, SyncError } from './errors.ts'
import type { Network } from './http.ts'

export interface SyncPlatform extends Network {
  /** Runs `work` while no other tab syncs. */
  exclusive?: Exclusive
}

export interface ConnectRequest extends Typed {
  /** The page is on https. */
  secure?: boolean
  address: string
  welcomeUrl: string
}

export interface RunRequest {
  /** The person asked, so nothing waits for its turn. */
  byHand?: boolean
  /** If a sync succeeded this many milliseconds ago or less, only what is waiting is sent. */
  unlessWithin?: number
  /** A feed for the server to check first, where it can be asked to. */
  check?: number
}

export interface Outcome {
  /** How many new articles there are to read. */
  added: number
  failure?: Failure
  /** When a feed that still waits may be sent. */
  dueAt?: number
}

function failureOf(thrown: unknown): Failure {
  const { kind = 'unknown', message } = thrown as Partial<SyncError>
  return { kind, message: message ?? String(thrown) }
}

function feedsDueAt({ sources }: SyncState): number | undefined {
  const waiting = [...sources.values()].filter(
    (feed) => isWaiting(feed) && (feed.removedAt || !feed.server!.unlistedAt),
  )
  return waiting.length > 0
    ? waiting.reduce((first, feed) => Math.min(first, dueAt(feed)), Infinity)
    : undefined
}

export type Syncing = ReturnType<typeof openSync>

/** Everything that can be asked of sync. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function openSync(database: Database, platform: SyncPlatform) {
  const { exclusive = leased(database, platform.sleep) } = platform
  let control = new AbortController()
  let queue: Promise<unknown> = Promise.resolve()

  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = queue.then(() => exclusive(work))
    queue = result.catch(() => {})
    return result
  }

  function stop(): void {
    control.abort()
    control = new AbortController()
  }

  async function openSession(): Promise<Session | undefined> {
    const { signal } = control
    const [account, credential] = await database.run((records) =>
      Promise.all([records.get(ACCOUNT), records.get(CREDENTIAL)]),
    )
    if (!account) return undefined
    // Without a credential, as after damage, the server asks for the login again.
    const http = httpFor(platform, account, credential, signal)
    return {
      database,
      account: { ...account },
      server: ADAPTERS[account.server](http),
      spare: () => http.spare,
    }
  }

  async function attempt(
    session: Session,
    { byHand = false, unlessWithin, check }: RunRequest,
  ): Promise<number> {
    const { whole, marks, checked } = await transact(session, async (state) => {
      const { account, records, sources } = state
      const since = records.now - (account.succeededAt ?? -Infinity)
      const recent = unlessWithin !== undefined && since >= 0 && since <= unlessWithin
      return {
        whole: !recent || !!account.error || (feedsDueAt(state) ?? Infinity) <= records.now,
        marks: (await records.all(OUTBOX)).size > 0,
        checked: sources.get(check ?? 0)?.server?.id,
      }
    })
    // A check that fails shows as the feed's own error.
    if (checked)
      await session.server.checkFeed?.(checked).catch((thrown) => isRefusal(thrown) || Promise.reject(thrown))
    if (whole) return synchronise(session, byHand)
    if (marks) await sendOnly(session)
    return 0
  }

  return {
    /** Gives the failure, if there is one. It does not sync. */
    async connect({
      address,
      user,
      password,
      welcomeUrl,
      secure,
    }: ConnectRequest): Promise<Failure | undefined> {
      try {
        const found = await detect(platform, address, secure)
        const login = await logIn(platform, found, { user, password })
        const [before, replaced] = await database
          .run(
            async (records) =>
              [await records.get(ACCOUNT), await openAccount(records, found, login, welcomeUrl)] as const,
          )
          .catch((thrown) => logOut(platform, found, login.credential).then(() => Promise.reject(thrown)))
        stop()
        if (before && replaced) await logOut(platform, before, replaced)
      } catch (thrown) {
        return failureOf(thrown)
      }
    },

    async disconnect(): Promise<void> {
      stop()
      const [account, credential] = await database.run(
        async (records) => [await records.get(ACCOUNT), await closeAccount(records)] as const,
      )
      if (account && credential) await logOut(platform, account, credential)
    },

    run: (request: RunRequest): Promise<Outcome> =>
      inTurn(async () => {
        const session = await openSession()
        if (!session) return { added: 0 }
        try {
          return { added: await attempt(session, request), dueAt: await transact(session, feedsDueAt) }
        } catch (thrown) {
          const error = failureOf(thrown)
          if (error.kind === 'cancelled') return { added: 0 }
          // The caller has the failure even where there is no room to store it.
          await transact(session, ({ records, account }) =>
            records.put(ACCOUNT, 0, { ...account, error }),
          ).catch(() => {})
          return { added: 0, failure: error }
        }
      }),

    move: ({ ids }: { ids: number[] }) => database.run((records) => setRoute(records, ids, true)),
    keepDirect: ({ ids }: { ids: number[] }) => database.run((records) => setRoute(records, ids, false)),

    /** Takes in where another device left an episode. Where the server cannot say, the position stays. */
    readPosition: ({ id }: { id: number }): Promise<void> =>
      inTurn(async () => {
        const session = await openSession()
        if (session) await readPositions(session, id).catch(() => {})
      }),

    /** The article's page as the server extracts it, or nothing where it cannot. */
    async fullText({ id }: { id: number }): Promise<string | undefined> {
      const session = await openSession()
      if (!session?.server.fullText) return undefined
      const link = await transact(session, ({ links }) => links.of(id))
      return link && ((await session.server.fullText(link.id).catch(() => undefined)) || undefined)
    },
  }
}

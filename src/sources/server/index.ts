import { inTurns, type Failure, type Library } from '../../library/index.ts'
import { failureOf } from '../../model/errors.ts'
import { leased, type Exclusive } from '../turns/lease.ts'
import type { Outcome, RunRequest } from '../turns/timetable.ts'
import { ACCOUNT } from './account/account.ts'
import { isRefusal } from './api/errors.ts'
import type { Network } from './api/http.ts'
import { detect } from './connecting/detect.ts'
import { ADAPTERS, CREDENTIAL, httpFor, logIn, logOut, type Typed } from './connecting/login.ts'
import { closeAccount, openAccount, setRoute } from './engine/account.ts'
import { readPositions } from './engine/positions.ts'
import { sendOnly, synchronise } from './engine/run.ts'
import { waitingFeeds } from './engine/send-feeds.ts'
import { transact, type Session, type SyncState } from './engine/session.ts'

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

function feedsDueAt(state: SyncState): number | undefined {
  const first = waitingFeeds(state).reduce((earliest, [, dueAt]) => Math.min(earliest, dueAt), Infinity)
  return first < Infinity ? first : undefined
}

export type Syncing = ReturnType<typeof openSync>

/** Everything that can be asked of sync. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function openSync(library: Library, platform: SyncPlatform) {
  const { exclusive = leased(library, platform.sleep) } = platform
  let control = new AbortController()
  const inOrder = inTurns()
  const inTurn: Exclusive = (work) => inOrder(() => exclusive(work))

  function stop(): void {
    control.abort()
    control = new AbortController()
  }

  async function openSession(): Promise<Session | undefined> {
    const { signal } = control
    const [account, credential] = await library.transact(({ records }) =>
      Promise.all([records.get(ACCOUNT), records.get(CREDENTIAL)]),
    )
    if (!account) return undefined
    // Without a credential, as after damage, the server asks for the login again.
    const http = httpFor(platform, account, credential, signal)
    return {
      library,
      account: { ...account },
      server: ADAPTERS[account.server](http),
      spare: () => http.spare,
    }
  }

  async function attempt(
    session: Session,
    { byHand = false, unlessWithin, check }: RunRequest,
  ): Promise<number> {
    const { whole, marks, checked } = await transact(session, (state) => {
      const { account, now, allFeeds, unsent } = state
      const since = now - (account.succeededAt ?? -Infinity)
      const recent = unlessWithin !== undefined && since >= 0 && since <= unlessWithin
      return {
        whole: !recent || !!account.error || (feedsDueAt(state) ?? Infinity) <= now,
        marks: unsent.size > 0,
        checked: allFeeds.get(check ?? 0)?.server?.id,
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
        const [before, replaced] = await library
          .transact(
            async (each) =>
              [await each.records.get(ACCOUNT), await openAccount(each, found, login, welcomeUrl)] as const,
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
      const [account, credential] = await library.transact(
        async (each) => [await each.records.get(ACCOUNT), await closeAccount(each)] as const,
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

    move: ({ ids }: { ids: number[] }) => library.transact((each) => setRoute(each, ids, true)),
    checkDirectly: ({ ids }: { ids: number[] }) => library.transact((each) => setRoute(each, ids, false)),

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

import { inTurns, type Library } from '../library/index.ts'
import { failureOf } from '../model/errors.ts'
import { leased, type Exclusive } from '../sources/turns/lease.ts'
import type { Outcome, RunRequest } from '../sources/turns/timetable.ts'
import { ACCOUNT, type Account } from './account/account.ts'
import { importKey, makeKey, readPairingCode, seal, writePairingCode, type Pairing } from './crypto/index.ts'
import { closeAccount, openAccount, type Introduction } from './engine/connection.ts'
import { filesIn } from './engine/read.ts'
import { synchronise } from './engine/run.ts'
import { send, sendingDueAt } from './engine/send.ts'
import { PAIRING, transact, type Session } from './engine/session.ts'
import { DevicesError } from './errors/index.ts'
import { keyIdOf, retiredName } from './files/names.ts'
import { corsRule, type CorsRule } from './stores/cors-rule.ts'
import { checkStore, openStore, type StoreNetwork, type StoreSettings } from './stores/index.ts'

export interface DevicesPlatform extends Omit<StoreNetwork, 'signal'> {
  sleep(ms: number): Promise<void>
  /** Runs `work` while no other tab syncs. */
  exclusive?: Exclusive
}

export interface StartRequest extends Introduction {
  store: StoreSettings
  /** Begins beside the files of another key, which are left alone. */
  afresh?: boolean
}

/** A store that does not answer must not keep the person from leaving it. */
const LAST_SEND_MS = 3000
const LONGEST_NAME = 60

export type Devices = ReturnType<typeof openDevices>

/** Everything that can be asked of Devices. Only `run` syncs, and gives its failure where the others throw. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function openDevices(library: Library, platform: DevicesPlatform) {
  const { exclusive = leased(library, platform.sleep) } = platform
  const inOrder = inTurns()
  const inTurn: Exclusive = (work) => inOrder(() => exclusive(work))
  const stored = (): Promise<[Account | undefined, Pairing | undefined]> =>
    library.transact(({ records }) => Promise.all([records.get(ACCOUNT), records.get(PAIRING)]))
  /** It stays open, as its store remembers how far the clocks differ. */
  let open: (Session & { control: AbortController }) | undefined

  function stop(): void {
    open?.control.abort()
    open = undefined
  }

  async function openSession(): Promise<Session | undefined> {
    const [account, pairing] = await stored()
    if (!account) return undefined
    if (!pairing) throw new DevicesError('key-lost')
    if (open?.id === account.session) return open
    const control = new AbortController()
    const store = openStore(pairing.store, { ...platform, signal: control.signal })
    open = { library, id: account.session, control, store, key: await importKey(pairing.key) }
    return open
  }

  async function run(request: RunRequest): Promise<Outcome> {
    const [account] = await stored()
    try {
      const session = await openSession()
      if (!session) return { added: 0 }
      return { added: await synchronise(session, request), dueAt: await transact(session, sendingDueAt) }
    } catch (thrown) {
      const error = failureOf(thrown)
      if (error.kind === 'cancelled') return { added: 0 }
      // The caller has the failure even where there is no room to store it.
      await library
        .transact(async ({ records }) => {
          const now = await records.get(ACCOUNT)
          if (now && now.session === account?.session) records.put(ACCOUNT, 0, { ...now, error })
        })
        .catch(() => {})
      return { added: 0, failure: error }
    }
  }

  return {
    /** Checks a store and connects to it. A device that is connected keeps its key, and so only changes the store. */
    async start({ store: typed, afresh, ...introduction }: StartRequest): Promise<void> {
      const [, pairing] = await stored()
      const key = pairing?.key ?? makeKey()
      const { id } = await importKey(key)
      const store = openStore(typed, platform)
      const keys = new Set((await checkStore(store)).flatMap(({ name }) => keyIdOf(name) ?? []))
      if (keys.size > 0 && !keys.has(id) && !afresh) throw new DevicesError('wrong-key')
      stop()
      await library.transact((each) => openAccount(each, { store: store.settings, key }, introduction))
    },

    async join({ code, ...introduction }: Introduction & { code: string }): Promise<void> {
      const pairing = await readPairingCode(code)
      const store = openStore(pairing.store, platform)
      const listing = await (introduction.headless ? store.list() : checkStore(store))
      const isEmpty = filesIn(listing, (await importKey(pairing.key)).id).length === 0
      stop()
      await library.transact(async (each) => {
        await openAccount(each, pairing, introduction)
        // A library that holds only the welcome feed is an empty one, and becomes just what the others have.
        const [only, ...more] = each.feeds.values()
        if (!isEmpty && more.length === 0 && only?.url === introduction.welcomeUrl)
          each.patchFeed(only, { presence: false }, 'device')
      })
    },

    run: (request: RunRequest): Promise<Outcome> => inTurn(() => run(request)),

    /** The same text for every device, until the key or the store changes. */
    async pairingCode(): Promise<string> {
      const [, pairing] = await stored()
      if (!pairing) throw new DevicesError('key-lost')
      return writePairingCode(pairing)
    },

    /** For typed settings, a pairing code, or else the store that is connected. */
    async corsRule({ store, code }: { store?: StoreSettings; code?: string }): Promise<CorsRule> {
      const typed = store ?? (code ? await readPairingCode(code) : (await stored())[1])?.store
      if (!typed) throw new DevicesError('key-lost')
      const { settings } = openStore(typed, platform)
      // Devices may run Tidings at different addresses, which Nextcloud must be told one by one.
      const rule = corsRule(settings, ['*'])
      return rule.form === 'origins' && platform.origin ? corsRule(settings, [platform.origin]) : rule
    },

    rename: ({ name }: { name: string }) =>
      library.transact(async ({ records }) => {
        const account = await records.get(ACCOUNT)
        const device = account && { ...account.device, name: name.trim().slice(0, LONGEST_NAME) }
        if (device?.name) records.put(ACCOUNT, 0, { ...account!, device, wroteAt: undefined })
      }),

    /** Shuts every other device out until it is paired again. The next sync writes the library under the new key. */
    changeKey: (): Promise<void> =>
      inTurn(async () => {
        const session = await openSession()
        if (!session) return
        const { store, key } = session
        // What only the store has would otherwise be lost with the old key's files.
        await synchronise(session, { byHand: true })
        const name = retiredName(key.id)
        await store.put(name, await seal(key, name, ''))
        await transact(session, (state) => {
          const { device, welcomeUrl } = state.account
          return openAccount(
            state,
            { store: store.settings, key: makeKey() },
            { ...device, welcomeUrl },
            key.id,
          )
        })
      }),

    async disconnect(): Promise<void> {
      const farewell = inTurn(async () => {
        const session = await openSession()
        if (!session) return
        filesIn(await session.store.list(), session.key.id)
        await transact(session, ({ account, save }) => save({ device: { ...account.device, left: true } }))
        await send(session)
      })
      let timer: ReturnType<typeof setTimeout> | undefined
      await Promise.race([
        farewell.catch(() => {}),
        new Promise((resolve) => (timer = setTimeout(resolve, LAST_SEND_MS))),
      ])
      clearTimeout(timer)
      stop()
      await library.transact(closeAccount)
    },
  }
}

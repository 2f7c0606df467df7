import { expect } from 'vitest'
import { syncStatus } from '../../src/sources/server/account/status.ts'
import { UNDO_MS } from '../../src/model/change.ts'
import { openSync } from '../../src/sources/server/index.ts'
import { testLibrary, worded } from '../support/library.ts'

export const WELCOME = 'https://app.example/welcome.xml'

/** A library with sync. Given the store and clock of an earlier one, it is that device after a restart, or a second tab. */
export function device(server, { store, clock } = {}) {
  const library = testLibrary(store, clock)
  const requests = []
  const network = {
    fetch(url, init) {
      requests.push({ url, ...init })
      return (server.fetch ?? fetch)(url, init)
    },
    online: () => true,
    sleep: async (ms) => {
      await server.sleep?.(ms)
      await new Promise((resolve) => (server.sleep ? setImmediate(resolve) : setTimeout(resolve, ms)))
    },
  }
  const syncing = openSync(library.core, network)
  async function feeds() {
    const all = structuredClone((await library.library.catalog()).feeds)
    for (const { health, server } of all) [health.error, server?.refusal].forEach(worded)
    return all
  }

  const self = {
    ...library,
    syncing,
    network,
    requests,
    feeds,
    feed: async (name) => (await feeds()).find((feed) => (feed.customTitle || feed.title) === name),
    status: () => library.core.transact(syncStatus),
    tryConnect: ({ address, user, password } = server, more = {}) =>
      syncing.connect({ address, user, password, welcomeUrl: WELCOME, ...more }).then(worded),
    async connect() {
      expect(await self.tryConnect()).toBeUndefined()
      await self.sync()
      return self
    },
    trySync: async () => worded((await syncing.run({ byHand: true })).failure),
    sync: async () => expect(await self.trySync()).toBeUndefined(),
    tag: async (title, tag, value = true) =>
      library.library.tag({ ids: [await library.idOf(title)], tag, value }),
    edit: async (name, patch) => library.library.edit({ edits: [{ id: (await self.feed(name)).id, patch }] }),
    /** Lets the time for Undo pass, and gives what undoes it all the same. */
    async unsubscribe(name, waitMs = UNDO_MS) {
      await library.library.unsubscribe({ ids: [(await self.feed(name)).id], step: name })
      library.clock.now += waitMs
      return () => library.library.undo({ step: name })
    },
    /** Each feed as "Folder>Inner>Name". */
    tree: async () =>
      (await feeds()).map((feed) => [...feed.folder, feed.customTitle || feed.title].join('>')).sort(),
    /** Each article as its title and marks, such as "Tides read starred #sea". */
    async marks(view) {
      const line = ({ title, read, starred, tags }) =>
        [title, read && 'read', starred && 'starred', ...tags.map((tag) => `#${tag}`)]
          .filter(Boolean)
          .join(' ')
      return (await library.rows(view)).map(line).sort()
    },
  }
  return self
}

export async function syncAll(...devices) {
  for (const each of devices) await each.sync()
}

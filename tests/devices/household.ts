import { expect, onTestFinished } from 'vitest'
import { devicesStatus } from '../../src/devices/account/status.ts'
import { openDevices } from '../../src/devices/index.ts'
import { mapStore, START, testLibrary } from '../support/library.ts'
import { fakeStore } from './fakes/index.js'

export const WELCOME = 'https://app.example/welcome.xml'

/** A library that can sync. `skew` is how far its clock is ahead of the household's. */
export function deviceOf(name, time, { store = mapStore(), skew = 0 } = {}) {
  const clock = {
    get now() {
      return time.now + skew
    },
    set now(value) {
      time.now = value - skew
    },
  }
  const here = testLibrary(store, clock)
  const link = { losesWrites: false }
  async function throughLink(...request) {
    const response = await fetch(...request)
    if (link.losesWrites && (request[1]?.method ?? request[0].method) === 'PUT') throw new TypeError('Lost')
    return response
  }
  const devices = openDevices(here.core, {
    fetch: throughLink,
    sleep: async () => {},
    exclusive: (work) => work(),
  })
  return {
    ...here,
    devices,
    link,
    me: { name, welcomeUrl: WELCOME },
    status: () => here.core.transact(devicesStatus),
    trySync: () => devices.run({ byHand: true }),
    async sync() {
      const { failure, added } = await devices.run({ byHand: true })
      expect(failure).toBeUndefined()
      return added
    },
    /** All that every device should agree on. */
    async shared() {
      const { feeds } = await here.library.catalog()
      const { rules, searches } = (await here.library.launch({ welcomeUrl: '' })).settings
      const views = [{ kind: 'all' }, { kind: 'hidden' }, { kind: 'starred' }, { kind: 'tag', name: 'Work' }]
      const ids = [...new Set((await Promise.all(views.map((view) => here.ids(view)))).flat())]
      const articles = await Promise.all(ids.map((id) => here.library.article({ id })))
      return {
        feeds: feeds
          .map(({ url, title, customTitle, folder }) => [url, customTitle ?? title, ...folder].join(' '))
          .sort(),
        rules,
        searches,
        articles: articles
          .map(({ title, read, starred, hidden, tags, position, fields: { note }, body }) => ({
            ...{ title, read, starred, hidden, tags, position, note },
            ...{ html: body.html, fullText: body.fullText?.html },
          }))
          .sort((a, b) => (a.title + a.html < b.title + b.html ? -1 : 1)),
      }
    },
  }
}

/** A store, and ways to add devices to it. The first to connect sets it up. */
export async function household(kind = 's3') {
  const store = await fakeStore(kind)
  onTestFinished(() => store.close())
  const time = { now: START }
  let code
  const device = (name, options) => deviceOf(name, time, options)
  async function connect(one) {
    if (code) await one.devices.join({ code, ...one.me })
    else await one.devices.start({ store: store.settings, ...one.me })
    code = await one.devices.pairingCode()
    await one.sync()
    return one
  }
  return { store, time, device, connect, add: (name, options) => connect(device(name, options)) }
}

/** Two rounds bring every change everywhere, and a third any text that was asked for. */
export async function settle(...devices) {
  for (let round = 0; round < 3; round++) for (const each of devices) await each.sync()
}

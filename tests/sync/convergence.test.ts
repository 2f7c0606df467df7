import { describe, expect, it } from 'vitest'
import { UNDO_MS } from '../../src/model/change.ts'
import { randomFrom } from '../bench/library/text.js'
import { numbered } from '../support/feeds.ts'
import { device, syncAll } from './device.ts'
import { FAULTS } from './faults.ts'
import { addressOf, serverInMemory, VERSIONS } from './servers.ts'

const SEEDS = Number(process.env.TIDINGS_SYNC_SEEDS ?? 4)
const STEPS = 90
const SHARED = ['Harbour', 'Garden']

/** For each thing that can be chosen, the choices that may rightly stand at the end. */
function newChoices() {
  const open = new Map()
  return {
    open,
    // A choice replaces its maker's earlier ones, and those that the server had by then. Others are rivals.
    make(who, key, value) {
      const rivals = (open.get(key) ?? []).filter((choice) => choice.who !== who && !choice.delivered)
      open.set(key, [...rivals, { who, value, delivered: who === 'server' }])
    },
    deliver(who) {
      for (const choice of [...open.values()].flat()) choice.delivered ||= choice.who === who
    },
  }
}

async function factsOf(here) {
  const facts = new Map()
  for (const feed of await here.feeds()) {
    facts.set(`${feed.url} followed`, true)
    facts.set(`${feed.url} name`, feed.customTitle || feed.title)
    facts.set(`${feed.url} folder`, feed.folder.join(' / '))
  }
  for (const { title, read, starred, tags } of await here.rows()) {
    expect(facts.has(`${title} read`), `${title} is doubled`).toBe(false)
    facts
      .set(`${title} read`, read)
      .set(`${title} starred`, starred)
      .set(`${title} tagged`, tags.length > 0)
  }
  return facts
}

async function play(kind, version, seed) {
  const random = randomFrom(seed)
  const pick = (list) => list[Math.floor(random() * list.length)]
  const server = serverInMemory(kind, { version })
  const { account } = server
  const choices = newChoices()
  const flags = kind === 'FreshRSS' ? ['read', 'starred', 'tagged'] : ['read', 'starred']
  for (const name of SHARED) server.follow(name, numbered(3, name))
  const devices = []
  for (const who of [0, 1, 2]) {
    server.publish(`Own${who}`, [`Own ${who}`])
    devices.push(await device(server).connect())
  }

  async function mark(who) {
    const row = pick((await devices[who].rows()).filter(({ title }) => !title.startsWith('Own')))
    const { library } = devices[who]
    const flag = pick(flags)
    const value = flag === 'tagged' ? row.tags.length === 0 : !row[flag]
    await (flag === 'tagged'
      ? library.tag({ ids: [row.id], tag: 'later', value })
      : library.mark({ ids: [row.id], flag, value }))
    choices.make(who, `${row.title} ${flag}`, value)
  }

  async function edit(who, step) {
    const url = addressOf(pick(SHARED))
    const { id } = await devices[who].library.find({ url })
    const patch = pick([{ customTitle: `Name, ${step}` }, { folder: ['Top', `Inner ${step}`] }])
    await devices[who].library.edit({ edits: [{ id, patch }] })
    choices.make(
      who,
      `${url} ${patch.folder ? 'folder' : 'name'}`,
      patch.customTitle ?? patch.folder.join(' / '),
    )
  }

  async function toggleOwnFeed(who) {
    const [{ library }, url] = [devices[who], addressOf(`Own${who}`)]
    const feed = await library.find({ url })
    await (feed ? library.unsubscribe({ ids: [feed.id] }) : library.subscribe({ feeds: [{ url }] }))
    choices.make(who, `${url} followed`, feed ? undefined : true)
  }

  function markOnServer() {
    const entry = pick(account.entries.filter(({ title }) => !title.startsWith('Own')))
    const flag = pick(['read', 'starred'])
    account.mark(entry, { [flag]: !entry[flag] })
    choices.make('server', `${entry.title} ${flag}`, entry[flag])
  }

  const publish = (_, step) =>
    server.publish(pick(SHARED), [{ title: `News ${step}`, date: Date.UTC(2024, 1, 1, 0, step) }])

  async function sync(who, step) {
    const { store, clock } = devices[who]
    const { write } = store
    clock.now += random() * UNDO_MS * 2
    let dead = false
    server.intercept = async (request, answer) => {
      if (dead) return undefined
      if (random() < 0.1) await pick([mark, edit, toggleOwnFeed, markOnServer])(who, step + random())
      if (random() < 0.02) {
        // Killed with a request on its way: nothing more is written.
        dead = true
        store.write = () => Promise.reject(new Error('killed'))
      }
      return (random() < 0.12 ? pick(Object.values(FAULTS)) : answer)(request, answer)
    }
    await devices[who].trySync().catch(() => {})
    server.intercept = undefined
    store.write = write
    if (dead) {
      clock.now += 60_000
      devices[who] = device(server, { store, clock })
    }
    const { waiting } = await devices[who].status()
    if (waiting.articles + waiting.feeds === 0) choices.deliver(who)
  }

  const actions = [mark, mark, mark, edit, toggleOwnFeed, markOnServer, publish, sync, sync, sync, sync]
  for (let step = 0; step < STEPS; step++) await pick(actions)(pick([0, 1, 2]), step)
  for (const { clock } of devices) clock.now += UNDO_MS
  await syncAll(...devices, ...devices)

  const all = await Promise.all([...devices, await device(server).connect()].map(factsOf))
  for (const facts of all) expect(facts, `seed ${seed}`).toEqual(all.at(-1))
  for (const [key, open] of choices.open)
    expect(
      open.map(({ value }) => value),
      `seed ${seed}: ${key}`,
    ).toContain(all[0].get(key))
  for (const each of devices) expect((await each.status()).waiting).toEqual({ articles: 0, feeds: 0 })
  return choices.open.size
}

describe.each(VERSIONS)('three devices and %s %s', (kind, version) => {
  it('end alike, with no choice lost, after random changes under random faults', async () => {
    let choices = 0
    for (let seed = 1; seed <= SEEDS; seed++) choices += await play(kind, version, seed)
    expect(choices).toBeGreaterThan(SEEDS * 10)
  }, 600_000)
})

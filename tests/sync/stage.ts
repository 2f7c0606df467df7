import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { detect } from '../../src/sources/server/connecting/detect.ts'
import { ADAPTERS, httpFor, logIn, logOut } from '../../src/sources/server/connecting/login.ts'
import { startPublisher } from '../e2e/support/publisher.ts'
import { rss } from '../support/feeds.ts'
import { device } from './device.ts'
import { fakeServer } from './fakes/index.js'
import { readFeed, realServer, VERSIONS } from './servers.ts'

const real = realServer()

/** The fakes, or the one server that TIDINGS_SYNC_SERVER names. */
export const SUBJECTS = real ? [['the real server', real.address]] : VERSIONS

/** A server with an empty account for each test, a publisher, and `other()`, which is another client of that account. */
export function stage(name, version) {
  const at = { round: Date.now() }
  let devices = []
  let leave

  beforeAll(async () => {
    at.publisher = await startPublisher()
    at.site = at.publisher.address('127.0.0.1/')
    at.server = real ?? (await fakeServer(name, { version, readFeed }).listen())
    const { network } = device(at.server)
    const found = await detect(network, at.server.address)
    const { credential } = await logIn(network, found, at.server)
    at.kind = found.server
    at.other = () => ADAPTERS[found.server](httpFor(network, found, credential))
    leave = () => logOut(network, found, credential)
    expect(await other().feeds(), 'the tests need an account with no feeds').toEqual([])
  })
  afterEach(async () => {
    for (const { id } of await other().feeds()) await other().unsubscribe(id)
    for (const each of devices) await each.syncing.disconnect()
    devices = []
    at.round++
  })
  afterAll(() => Promise.all([leave?.().then(() => at.server.close?.()), at.publisher.close()]))

  const other = () => at.other()
  /** Its clock is a little ahead of the server's, as it stands still. */
  const newDevice = () =>
    devices[devices.push(device(at.server, { clock: { now: Date.now() + 60_000 } })) - 1]
  // Real servers cache by address.
  const publish = (title, items) =>
    at.publisher.serve(`127.0.0.1/${at.round}/${title.slice(0, 4)}.xml`, rss(title, items, { site: at.site }))
  const follow = (title, items) => other().subscribe(publish(title, items), '')
  async function twoDevices() {
    await follow('Harbour', ['Tides', 'Boats', 'Nets'])
    await follow('Garden', ['Roses'])
    return [await newDevice().connect(), await newDevice().connect()]
  }
  async function fetchDirectly({ library }, url) {
    const [{ feed }] = await library.subscribe({ feeds: [{ url }] })
    const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer())
    await library.deliver({ feed: feed.id, address: feed.url, url, bytes, reply: {} })
    return feed.id
  }

  return { at, other, newDevice, publish, follow, twoDevices, fetchDirectly }
}

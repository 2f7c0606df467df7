import { waitFor } from '@testing-library/svelte'
import { expect, it } from 'vitest'
import { LONG_AGO, numbered, rss } from '../support/feeds.ts'
import { startApp } from './start-app.ts'

const HOUR = 3_600_000
const IN_SIGHT = 8

/** Unread is open at its top, on a screen of eight rows, when one more story arrives. */
async function arrive({ stored, order, date, meanwhile = (_, deliver) => deliver() }) {
  let feed
  const { app } = await startApp(async ({ library, publish }) => {
    await library.updateSettings({ order })
    feed = await publish('Harbour', numbered(stored))
  })
  const { list, worker } = app
  list.viewport = { range: () => [0, IN_SIGHT - 1], moving: () => false, scrolled: () => false }
  const deliver = () =>
    worker.call('library/deliver', {
      ...{ feed: feed.id, address: feed.url, url: feed.url, reply: {} },
      bytes: new TextEncoder().encode(
        rss('Harbour', [{ title: 'News', date }, ...numbered(stored)], { newest: LONG_AGO + HOUR }),
      ),
    })
  const { nextId } = list
  await meanwhile(list, deliver)
  await waitFor(() => expect(list.nextId).toBeGreaterThan(nextId))
  await list.see(0, IN_SIGHT - 1)
  async function leftUnread() {
    await app.marking.markView()
    const { rows } = await worker.call('library/list', { view: { kind: 'unread' } })
    return rows.map(({ title }) => title)
  }
  return { list, leftUnread }
}

const LATEST = LONG_AGO + HOUR

it.each([
  ['at the end of a list that is oldest first', { stored: 30, order: 'oldest', date: LATEST }],
  ['beyond what has been listed so far', { stored: 250, order: 'oldest', date: LATEST }],
  ['far down, because it is backdated', { stored: 30, order: 'newest', date: LONG_AGO - 20.5 * HOUR }],
])('announces an arrival %s, and "Mark all as read" leaves it', async (_, scene) => {
  const { list, leftUnread } = await arrive(scene)
  expect([list.arrived, list.arrivedBelow]).toEqual([1, true])
  expect(await leftUnread()).toEqual(['News'])

  await list.showArrivals()
  const at = list.ids.indexOf(list.start.top.id)
  await list.see(at, at)
  expect(list.rows.get(list.ids[at]).title).toBe('News')
  expect(await leftUnread()).toEqual([])
})

it.each([
  ['at the top', { stored: 30, order: 'newest', date: LATEST }],
  ['at the end of a short list', { stored: 3, order: 'oldest', date: LATEST }],
])('marks an arrival that is in sight %s', async (_, scene) => {
  const { list, leftUnread } = await arrive(scene)
  expect(list.arrived).toBe(0)
  expect(await leftUnread()).toEqual([])
})

it('marks an arrival once it has been scrolled to', async () => {
  const { list, leftUnread } = await arrive({ stored: 30, order: 'oldest', date: LATEST })
  await list.see(23, 30)
  expect(await leftUnread()).toEqual([])
})

it('leaves what arrived while the person was on another screen', async () => {
  async function meanwhile(list, deliver) {
    const { view, since } = list
    list.close()
    await deliver()
    await list.open(view, { since })
  }
  const { leftUnread } = await arrive({ stored: 30, order: 'oldest', date: LATEST, meanwhile })
  expect(await leftUnread()).toEqual(['News'])
})

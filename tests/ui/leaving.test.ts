import { describe, expect, it, vi } from 'vitest'
import { viewHref } from '../../src/app/shell/routes.ts'
import { startApp } from './start-app.ts'

async function inHarbour() {
  const feeds = {}
  const { app } = await startApp(async ({ publish, library, ids }) => {
    feeds.harbour = (await publish('Harbour', ['Tides'])).view
    feeds.hills = (await publish('Hills', ['Sheep', 'Walls'])).view
    await library.mark({ ids: await ids(feeds.harbour), flag: 'starred', value: true })
  })
  app.router.go(viewHref(feeds.harbour))
  await app.list.opened
  return { app, ...feeds }
}

async function expectStarred(app) {
  await vi.waitFor(() => expect(app.list.loading).toBe(false))
  expect(location.hash).toBe('#/starred')
  expect(app.list.view).toEqual({ kind: 'starred' })
  const rows = await app.worker.call('library/rows', { ids: [...app.list.ids] })
  expect(rows.map(({ title }) => title)).toEqual(['Tides'])
}

describe('a view that is still loading stays the one that was asked for', () => {
  it.each([
    ['the feed just left is removed', ({ harbour }) => ['library/unsubscribe', { ids: [harbour.id] }]],
    ['another feed is removed', ({ hills }) => ['library/unsubscribe', { ids: [hills.id] }]],
    ['the order of lists changes', () => ['library/updateSettings', { order: 'oldest' }]],
  ])('when %s', async (_, request) => {
    const { app, ...feeds } = await inHarbour()
    const changing = app.worker.call(...request(feeds))
    app.router.go('#/starred')
    await changing
    await expectStarred(app)
  })

  it('when the next unread story was being looked for', async () => {
    const { app } = await inHarbour()
    await app.marking.markView()
    const looking = app.navigation.nextUnread()
    await app.list.opened
    app.router.go('#/starred')
    await looking
    await expectStarred(app)
  })
})

it('leads to Unread when the feed being opened is removed, and leaves a dialog open', async () => {
  const { app, hills } = await inHarbour()
  const removing = app.worker.call('library/unsubscribe', { ids: [hills.id] })
  app.router.go(viewHref(hills))
  app.dialog = { name: 'add' }
  await removing
  await vi.waitFor(() => expect(app.list.view).toEqual({ kind: 'unread' }))
  expect(location.hash).toBe('#/unread')
  expect(app.dialog).toEqual({ name: 'add' })
})

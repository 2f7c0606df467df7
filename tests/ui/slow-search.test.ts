import { expect, it, vi } from 'vitest'
import { numbered } from '../support/feeds.ts'
import { startApp } from './start-app.ts'

/**
 * The first page of results is among the newest 64 articles and is read. One more result is the oldest.
 * The index does not hold full stops, so every article has to be read.
 */
async function inSlowSearch() {
  const isResult = (i) => i < 40 || i === 2999
  const { app, store } = await startApp(async ({ publish, library, ids }) => {
    const item = (title, i) => ({ title, html: '', category: isResult(i) ? 'Node.js' : 'Node js' })
    const { view } = await publish('Harbour', numbered(3000).map(item))
    await library.mark({ ids: (await ids(view)).slice(0, 40), flag: 'read', value: true })
  })
  app.router.go('#/search/category%3Anode.js')
  await app.list.opened
  store.reads.length = 0
  return { app, store, pagesRead: () => store.reads.filter((key) => key.startsWith('bodies')).length }
}

it.each([
  ['“Mark all as read”', (app) => app.marking.markView()],
  ['“Next unread”', (app) => app.navigation.nextUnread()],
])('lets a star by while %s looks through a slow search', async (_, act) => {
  const { app, store, pagesRead } = await inSlowSearch()
  const { read } = store
  let readByTheStar
  store.read = async (keys) => {
    if (!readByTheStar && keys[0].startsWith('bodies')) {
      readByTheStar = app.marking.toggle(5, 'starred').then(pagesRead)
      // This needs no transaction, and once it is answered the star is waiting for its own.
      await app.worker.call('library/isRefreshing')
    }
    return read.call(store, keys)
  }
  await act(app)
  expect(await readByTheStar).toBeLessThanOrEqual(8)
  expect(pagesRead()).toBeGreaterThan(40)
  await vi.waitFor(() => expect(app.catalog.counts.unread).toBe(3000 - 41))
  expect(await app.worker.call('library/rows', { ids: [1] })).toMatchObject([
    { title: 'Story 3000', read: true },
  ])
})

it('reads no newer result to mark the older ones', async () => {
  const { app, pagesRead } = await inSlowSearch()
  const [row] = await app.worker.call('library/rows', { ids: [200] })
  await app.marking.markView(row)
  expect(pagesRead()).toBeLessThanOrEqual(4)
  await vi.waitFor(() => expect(app.catalog.counts.unread).toBe(3000 - 41))
})

it('says that it is finding the results to mark, until it has them', async () => {
  const { app, store } = await inSlowSearch()
  const texts = () => app.notices.shown.map(({ text }) => text)
  const { read } = store
  // The disk stays slow until the notice shows.
  store.read = async (keys) => {
    if (texts().length === 0 && keys[0].startsWith('bodies')) await new Promise((go) => setTimeout(go, 200))
    return read.call(store, keys)
  }
  const show = vi.spyOn(app.notices, 'show')
  await app.marking.markView()
  expect(show.mock.calls[0][0].text).toBe('Finding all the results to mark…')
  expect(texts()).toEqual(['Marked 1 article as read.'])
})

import { expect, it, vi } from 'vitest'
import { SHORTCUTS } from '../../src/app/keys.ts'
import { startApp } from './start-app.ts'

it('undoes "Mark all as read" without unreading a copy that was read before', async () => {
  const { app } = await startApp(async ({ publish, library, ids }) => {
    const story = [{ title: 'Storm', link: 'https://news.example/storm' }]
    await publish('Harbour', story)
    const { view } = await publish('Hills', story)
    await library.mark({ ids: await ids(view), flag: 'read', value: true, exactly: true })
  })
  await app.marking.markView()
  await vi.waitFor(() => expect(app.catalog.counts.feeds).toEqual({}))
  await app.notices.undo()
  await vi.waitFor(() => expect(app.catalog.counts.feeds).toEqual({ 1: 1 }))
})

it('undoes "Mark all as read" by a key that is pressed before it has been stored', async () => {
  const { app } = await startApp(({ publish }) => publish('Harbour', ['Tides', 'Gulls']))
  const press = (key) => SHORTCUTS.find(({ keys }) => keys.includes(key)).run(app)
  await Promise.all([press('A'), press('z')])
  expect((await app.worker.call('library/catalog')).counts.unread).toBe(2)
})

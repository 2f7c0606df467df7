import { expect, it, vi } from 'vitest'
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

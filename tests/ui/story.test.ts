import { waitFor } from '@testing-library/svelte'
import { expect, it, vi } from 'vitest'
import { SHORTCUTS } from '../../src/app/keys.ts'
import { startApp } from './start-app.ts'

async function start() {
  const { app } = await startApp(({ publish }) => publish('Harbour', ['Tides', 'Ferries']))
  const isRead = async (id) => (await app.worker.call('library/rows', { ids: [id] }))[0].read
  return { app, story: app.story, ids: app.list.ids, isRead }
}

async function readAhead({ story, worker }, id) {
  const call = vi.spyOn(worker, 'call')
  story.prepare([id])
  await waitFor(() => expect(call).toHaveResolvedWith(expect.objectContaining({ id })))
}

it('shows a neighbour without waiting for the worker, and does not draw its text twice', async () => {
  const { app, story, ids, isRead } = await start()
  await readAhead(app, ids[1])
  expect(await isRead(ids[1])).toBe(false)
  const opening = story.open(ids[1], {})
  const { title, body } = story.article
  expect(title).toBe('Ferries')
  await opening
  expect(story.article.body).toBe(body)
  expect(await isRead(ids[1])).toBe(true)
})

it('catches up with what changed after a neighbour was read ahead', async () => {
  const { app, story, ids } = await start()
  await readAhead(app, ids[1])
  const fullText = { html: '<p>All of it.</p>', baseUrl: 'https://site.example/' }
  await app.worker.call('library/setFullText', { id: ids[1], fullText })
  await app.marking.toggle(ids[1], 'starred')
  await story.open(ids[1], {})
  expect(story.article).toMatchObject({ starred: true, body: { fullText } })
})

it('does not mark a story read when the code that shows it cannot be loaded', async () => {
  const { story, ids, isRead } = await start()
  story.loadReader = () => Promise.reject(new TypeError('Failed to fetch dynamically imported module'))
  const place = {}
  await story.open(ids[0], place)
  expect(await isRead(ids[0])).toBe(false)
  expect(place.visited).toBe(false)
})

it('lets "mark unread" win when it is pressed before that code has loaded', async () => {
  const { app, story, ids, isRead } = await start()
  story.loadReader = () => new Promise((resolve) => setTimeout(resolve, 20))
  await Promise.all([story.open(ids[0], {}), SHORTCUTS.find(({ keys }) => keys.includes('m')).run(app)])
  expect(await isRead(ids[0])).toBe(false)
})

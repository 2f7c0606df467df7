import { expect, it } from 'vitest'
import { untilDone } from '../../src/app/reading/searching.ts'
import { numbered } from '../support/feeds.ts'
import { testLibrary } from '../support/library.ts'

it('reads no further once a search is no longer wanted', async () => {
  const { library, publish, store } = testLibrary()
  await publish('Harbour', numbered(1280))
  const ask = () => library.list({ view: { kind: 'search', query: 'category:none' }, pace: { ms: 0 } })
  const pagesRead = () => store.reads.filter((key) => key.startsWith('bodies')).length
  store.reads.length = 0
  expect(await untilDone(ask, { wanted: () => pagesRead() === 0 })).toBeUndefined()
  expect(pagesRead()).toBeLessThanOrEqual(8)
})

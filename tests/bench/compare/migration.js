import { cp, rm } from 'node:fs/promises'
import { call, DIST, launch } from '../library/stage.js'
import { QUERIES, timeSearch } from '../library/queries.js'
import { ms } from '../report.js'

const results = async (page, query) =>
  (await call(page, 'library/list', { view: { kind: 'search', query }, limit: 16 })).ids.join()

/** Puts this build in the place of the other, which is served from `folder`, and opens the other's library with it. */
export async function migration({ stage, page }, folder) {
  const query = QUERIES['a phrase']
  await launch(stage, page)
  await call(page, 'library/settle')
  const expected = await results(page, query)
  const usual = await launch(stage, page)
  await page.goto(stage.blankUrl)
  await rm(folder, { recursive: true })
  await cp(DIST, folder, { recursive: true })
  const session = await page.context().newCDPSession(page)
  const { origin } = new URL(stage.url)
  await page.goto('about:blank')
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'service_workers,cache_storage' })

  const first = await launch(stage, page)
  const start = performance.now()
  const meanwhile = await results(page, query)
  const search = performance.now() - start
  await call(page, 'library/settle')
  const indexed = performance.now() - start
  if (meanwhile !== expected || (await results(page, query)) !== expected)
    throw new Error('The search found other articles after the update than before it.')
  return [
    ['First launch after the update, not yet cached, to first rows', ms(first), ms(usual)],
    ['A phrase searched at once', ms(search), ''],
    ['From first rows until the index is up to date', ms(indexed), ''],
    ['A phrase searched after that', ms(await timeSearch(stage, page, query)), ''],
  ]
}

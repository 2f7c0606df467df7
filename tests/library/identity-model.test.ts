import fc from 'fast-check'
import { expect, it } from 'vitest'
import { testLibrary } from '../support/library.ts'
import { modelPublisher, STYLES } from './publisher.ts'

const RUNS = Number(process.env.IDENTITY_RUNS ?? 6)
const FETCHES = 30

/** A story is lost if it never gets an article or another takes that one, and doubled if it gets a second. */
async function follow(style, draws) {
  const next = modelPublisher(style, (n) => draws.next().value % n)
  const { publish, library, ids } = testLibrary()
  const [published, storyIn, lost, doubled] = [new Set(), new Map(), new Set(), new Set()]
  for (let fetch = 0; fetch < FETCHES; fetch++) {
    const items = next()
    await publish('Harbour', items)
    for (const { category } of items) published.add(category)
    for (const id of await ids({ kind: 'all' })) {
      const [story] = (await library.article({ id })).body.categories
      if (storyIn.has(id) && storyIn.get(id) !== story) lost.add(storyIn.get(id))
      else if (!storyIn.has(id) && [...storyIn.values()].includes(story)) doubled.add(story)
      storyIn.set(id, story)
    }
  }
  for (const story of published) if (![...storyIn.values()].includes(story)) lost.add(story)
  return { stories: published.size, lost: lost.size, doubled: doubled.size }
}

it.each(Object.keys(STYLES))('loses and doubles no story of a feed with %s', async (name) => {
  const total = { stories: 0, lost: 0, doubled: 0 }
  for (const draws of fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed: 11, numRuns: RUNS })) {
    for (const [what, count] of Object.entries(await follow(STYLES[name], draws))) total[what] += count
  }
  if (process.env.IDENTITY_RUNS) console.log(name, total)
  expect(total).toMatchObject({ lost: 0, doubled: 0 })
  expect(total.stories).toBeGreaterThan(RUNS * 5)
})

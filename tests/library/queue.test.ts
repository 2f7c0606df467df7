import fc from 'fast-check'
import { expect, it } from 'vitest'
import { numbered } from '../support/feeds.ts'
import { testLibrary } from '../support/library.ts'

const welcomeUrl = 'https://welcome.example/feed'
const queued = async ({ library }, part = 'title') => (await library.queue()).map((row) => row[part])

it('holds the order of any moves, also once two places have no room between them', async () => {
  const moves = fc.array(fc.tuple(fc.integer({ min: 1, max: 5 }), fc.option(fc.nat(5), { nil: undefined })), {
    maxLength: 30,
  })
  const squeezing = [[1], [2], [3], ...Array.from({ length: 70 }, (_, i) => [3 - (i % 2), 1])]
  await fc.assert(
    fc.asyncProperty(moves, async (all) => {
      const own = testLibrary()
      await own.publish('Radio', numbered(5))
      let expected = []
      for (const [id, after] of all) {
        await own.library.enqueue({ ids: [id], after })
        expected = expected.filter((other) => other !== id)
        expected.splice(after === undefined ? expected.length : expected.indexOf(after) + 1, 0, id)
        expect(await queued(own, 'id')).toEqual(expected)
      }
    }),
    { seed: 1, numRuns: 20, examples: [[squeezing]] },
  )
})

it('merges the queues of two devices', async () => {
  const a = testLibrary()
  const b = testLibrary(undefined, a.clock)
  const add = async (own, title) => own.library.enqueue({ ids: [await own.idOf(title)] })
  for (const own of [a, b]) await own.publish('Radio', ['One', 'Two', 'Three'])
  await add(a, 'Three')
  await add(b, 'One')
  await add(a, 'Two')
  await b.library.restore({ file: await a.library.backup({ welcomeUrl }), welcomeUrl })
  await a.library.restore({ file: await b.library.backup({ welcomeUrl }), welcomeUrl })
  for (const own of [a, b]) expect(await queued(own)).toEqual(['Three', 'One', 'Two'])
})

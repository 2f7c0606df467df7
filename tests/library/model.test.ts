import { expect, it } from 'vitest'
import { mapStore } from '../support/library.ts'
import { checkAgainstModel } from './model.ts'

it('agrees with a simple model through refresh, mark, prune, unsubscribe and restore', async () => {
  expect(await checkAgainstModel(mapStore, 200)).toBeGreaterThan(4000)
})

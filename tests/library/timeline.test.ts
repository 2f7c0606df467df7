import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Timeline } from '../../src/library/state/timeline.ts'
import { Records } from '../../src/library/store/records.ts'
import { mapStore } from '../support/library.ts'

const step = fc.tuple(
  fc.constantFrom('add', 'add', 'add', 'remove', 'setTime', 'look'),
  fc.nat(),
  fc.integer({ min: 1, max: 6 }),
)

it('keeps articles newest first, however arrivals, removals and new times are mixed', async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 80 }), async (steps) => {
    const timeline = await Timeline.open(new Records(mapStore()))
    const times = new Map()
    let next = 1015
    for (const [action, pick, time] of [...steps, ['look']]) {
      const id = action === 'add' ? next++ : [...times.keys()][pick % times.size]
      if (action === 'look') {
        expect(timeline.order).toEqual([...times.keys()].sort((a, b) => times.get(b) - times.get(a) || b - a))
      } else if (action === 'remove' && id) {
        timeline.remove(id)
        times.delete(id)
      } else if (id) {
        if (action === 'add') timeline.add(id, 1, time, 0)
        else timeline.setTime(id, time)
        times.set(id, time)
      }
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 200 })
})

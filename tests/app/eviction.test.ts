import { expect, it } from 'vitest'
import { evictionOrder, worthOf } from '../../src/app/offline/eviction.ts'

const wanted = [
  { id: 1, time: 1, starred: true },
  { id: 2, time: 9, starred: false },
  { id: 3, time: 5, starred: false },
]
const inventory = {
  images: {
    starred: { time: 1 },
    newer: { time: 9 },
    older: { time: 5 },
    read: { time: 7 },
    shared: { time: 5 },
  },
  articles: { 1: { keys: ['starred', 'shared'] }, 2: { keys: ['newer'] }, 3: { keys: ['older', 'shared'] } },
}

it('evicts what nobody wants, then the oldest, and the starred last', () => {
  expect(evictionOrder(inventory, wanted)).toEqual(['read', 'older', 'newer', 'starred', 'shared'])
})

it('never evicts an image for one that deserves no more', () => {
  expect(evictionOrder(inventory, wanted, worthOf(wanted[1]))).toEqual(['read', 'older'])
})

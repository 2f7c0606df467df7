import { expect, it } from 'vitest'
import { spliceAround } from '../../src/app/reading/splice.ts'

it('takes in rows above and below, and holds back those among the visible ones', () => {
  expect(spliceAround([1, 2, 3, 4], [9, 1, 2, 8, 3, 7, 4], 1, 2)).toEqual({
    above: [9, 1],
    visible: [2, 3],
    below: [7, 4],
    heldBack: [8],
  })
})

it('keeps a visible row that has left the view', () => {
  expect(spliceAround([1, 2, 3], [1, 3], 0, 2).visible).toEqual([1, 2, 3])
})

it('moves nothing when no visible row is left to go by', () => {
  expect(spliceAround([1, 2, 3], [9], 1, 1)).toEqual({ above: [1], visible: [2], below: [3], heldBack: [9] })
})

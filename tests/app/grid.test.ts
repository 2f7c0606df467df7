import { expect, it } from 'vitest'
import { Grid } from '../../src/app/reading/grid.ts'

it('fills lines from the top', () => {
  expect(new Grid(3).heads([1, 2, 3, 4, 5, 6, 7])).toEqual([1, 4, 7])
})

it.each([1, 2, 3, 4, 5])('keeps each card in its column when %i are added above', (added) => {
  const ids = [...Array.from({ length: added }, (_, i) => 100 + i), 1, 2, 3, 4, 5, 6, 7]
  const grid = new Grid(3, added)
  const lines = grid.heads(ids).map((_, line) => ids.slice(grid.startOf(line), grid.startOf(line + 1)))
  expect(lines.slice(-3)).toEqual([[1, 2, 3], [4, 5, 6], [7]])
  expect(lines.flat()).toEqual(ids)
})

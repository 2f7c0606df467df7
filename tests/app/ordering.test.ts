import { expect, it } from 'vitest'
import { editsToPlace } from '../../src/app/catalog/ordering.ts'
import { buildTree, feedsOf } from '../../src/app/catalog/tree.ts'
import { GroupedGrid } from '../../src/app/reading/grid.ts'

function sidebar(...places) {
  const feeds = new Map()
  const add = (place) =>
    feeds.set(feeds.size + 1, { id: feeds.size + 1, title: place.at(-1), folder: [...place.slice(0, -1)] })
  const tree = () => buildTree([...feeds.values()])
  places.forEach(add)
  return {
    add,
    shown: () => feedsOf(tree()).map((id) => feeds.get(id).folder.join('') + feeds.get(id).title),
    place(...where) {
      for (const { id, patch } of editsToPlace({ tree: tree(), feeds }, ...where))
        Object.assign(feeds.get(id), patch)
    },
  }
}

it('keeps feeds and folders where they were put, and lists a new feed after them', () => {
  const { add, place, shown } = sidebar('Xb', 'Xc', 'Yd', 'YZe', 'f')
  place(2, 1, false)
  expect(shown()).toEqual(['Xc', 'Xb', 'YZe', 'Yd', 'f'])
  place('["X"]', '["Y"]', true)
  add('Xa')
  expect(shown()).toEqual(['YZe', 'Yd', 'Xc', 'Xb', 'Xa', 'f'])
  place(5, 2, true)
  expect(shown()).toEqual(['YZe', 'Yd', 'Xc', 'Xf', 'Xb', 'Xa'])
})

it('moves no folder out of its parent', () => {
  const { place, shown } = sidebar('Xa', 'YZb')
  place('["Y","Z"]', '["X"]', false)
  expect(shown()).toEqual(['Xa', 'YZb'])
})

it('begins a line of cards with each group', () => {
  const grid = new GroupedGrid(2, [...'aaabcc'])
  expect(grid.heads([1, 2, 3, 4, 5, 6])).toEqual([1, 3, 4, 5])
  expect([grid.lineOf(5), grid.startOf(4)]).toEqual([3, 6])
})

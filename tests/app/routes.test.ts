import { expect, it } from 'vitest'
import { parseRoute, viewHref } from '../../src/app/shell/routes.ts'

it.each([
  { kind: 'starred' },
  { kind: 'feed', id: 7 },
  { kind: 'folder', path: ['A/B', '50% ?#'] },
  { kind: 'tag', name: 'C#/to read?' },
  { kind: 'search', query: 'C++', within: { kind: 'folder', path: ['A/B', 'x&y+z 50%'] } },
  { kind: 'search', query: '"a b" -c/d?story=1 港' },
])('gives back the view %j from its address', (view) => {
  expect(parseRoute(viewHref(view, 3))).toEqual({ screen: 'read', view, story: 3 })
})

it.each(['', '#', '#/', '#/nowhere', '#/%E0'])('opens the default view for %j', (hash) => {
  expect(parseRoute(hash)).toEqual({ screen: 'read' })
})

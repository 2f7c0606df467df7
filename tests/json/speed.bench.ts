import { bench, describe } from 'vitest'
import { parse, stringify } from '../../src/json/index.ts'

const rows = Array.from({ length: 100 }, (_, n) => ({
  id: `https://a.test/posts/${n}`,
  title: `Tide tables for week ${n}`,
  excerpt: `It’s high water at ${n} past six, and the harbour is calm. `.repeat(4),
  published: 1_700_000_000_000 + n,
  categories: ['sea', 'weather'],
}))
const body = { html: '<p class="lead">It’s high water at six, and the harbour is calm.</p>\n'.repeat(300) }

describe.each([
  ['100 rows', rows],
  ['one body', body],
])('%s', (_, value) => {
  const text = JSON.stringify(value)
  bench('JSON.parse', () => void JSON.parse(text))
  bench('parse', () => void parse(text))
  bench('JSON.stringify', () => void JSON.stringify(value))
  bench('stringify', () => void stringify(value))
})

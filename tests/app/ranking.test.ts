import { expect, it } from 'vitest'
import { closest } from '../../src/app/shell/ranking.ts'

const labels = (entries, text) => closest(entries, text).map(({ label }) => label)
const named = (...names) => names.map((label) => ({ label }))

it('puts a whole name before its start, a word’s start, and any part', () => {
  expect(labels(named('Smart homes', 'Modern art', 'Artists', 'Art', 'Boats'), 'art')).toEqual([
    'Art',
    'Artists',
    'Modern art',
    'Smart homes',
  ])
})

it('finds by initials, without accents, in any order, in any script, and by folder', () => {
  const all = [
    ...named('Daring Fireball', 'Café Société', '日本経済新聞'),
    { label: 'Tides', detail: 'Sailing' },
  ]
  expect(['df', 'societe CAFE', '経済', 'sail'].map((text) => labels(all, text))).toEqual(
    all.map(({ label }) => [label]),
  )
})

import { expect, it } from 'vitest'
import { parseOrNull, stringify } from '../../src/json/index.ts'

const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth))

it('indents with a string of any length', () => {
  const indent = ' '.repeat(12)
  expect(stringify({ a: [1], b: {} }, { indent })).toBe(
    `{\n${indent}"a": [\n${indent}${indent}1\n${indent}],\n${indent}"b": {}\n}`,
  )
})

it('sorts keys at every level, numeric ones as text', () => {
  expect(stringify({ b: { 9: 0, 10: 0 }, a: 1 }, { sortKeys: true })).toBe('{"a":1,"b":{"10":0,"9":0}}')
})

it('keeps every digit, the infinities and the sign of zero', () => {
  const numbers = [0.1 + 0.2, Number.MIN_VALUE, Number.MAX_VALUE, Infinity, -Infinity, -0]
  expect(parseOrNull(stringify(numbers))).toEqual(numbers)
  expect(JSON.parse(stringify(numbers))).toEqual(numbers)
})

it.each([{}, { sortKeys: true }])('treats what JSON lacks as JSON.stringify does, with %j', (options) => {
  const value = { a: undefined, b: [undefined, NaN, () => 1], c: new Date(0), d: { toJSON: (key) => key } }
  expect(stringify(value, options)).toBe(JSON.stringify(value))
  expect(stringify(undefined, options)).toBe('null')
})

it.each([{}, { sortKeys: true }])('refuses what parse would refuse, and cycles, with %j', (options) => {
  const cycle = {}
  cycle.left = cycle.right = cycle
  expect(stringify(nested(512), options)).toHaveLength(1024)
  for (const value of [nested(513), nested(100_000), cycle]) {
    expect(() => stringify(value, options)).toThrow('Nested more than 512 levels deep')
  }
})

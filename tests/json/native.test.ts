import { expect, it } from 'vitest'
import { fromNative, toNative } from '../../src/json/index.ts'

const carry = (value) => toNative(JSON.parse(JSON.stringify(fromNative(value))))

it.each([
  ['a date', new Date(1_700_000_000_123)],
  ['an invalid date', new Date(NaN)],
  ['a map with any keys', new Map([[{ a: 1 }, new Set([new Date(0)])]])],
  ['bytes', Uint8Array.from({ length: 20_000 }, (_, i) => i)],
  ['a view of part of a buffer', new Uint8Array([1, 2, 3]).subarray(1)],
  ['a buffer', new Uint8Array([0, 255]).buffer],
  ['numbers that JSON lacks', [NaN, Infinity, -Infinity, -0]],
  ['undefined in a list', [undefined]],
  ['data that looks like a tag', { $type: 'Date', value: '2020-01-01' }],
])('carries %s', (_, value) => {
  expect(carry(value)).toStrictEqual(value)
})

it('carries an instance of a class as plain data', () => {
  class Point {
    x = 1
  }
  expect(carry(new Point())).toStrictEqual({ x: 1 })
})

it.each([[() => 1], [1n], [/a/], [new Float32Array(1)]])('refuses %s rather than lose it', (value) => {
  expect(() => fromNative({ value })).toThrow('cannot be carried in JSON')
})

it.each([
  { $type: 'Function', value: 'return 1' },
  { $type: 'constructor', value: [] },
  { $type: 'Map', value: [1] },
  { $type: 'Uint8Array', value: '***' },
  { $type: 'Object', value: [[{ toString: 1 }, 1]] },
  { $type: 'Set', value: [], more: 1 },
])('leaves %j as plain data', (data) => {
  expect(toNative(data)).toStrictEqual(data)
})

it.each(['{"__proto__":{"x":1}}', '{"$type":"Object","value":[["__proto__",{"x":1}]]}'])(
  'touches no prototype for %s',
  (text) => {
    const value = carry(toNative(JSON.parse(text)))
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
    expect(Object.entries(value)).toEqual([['__proto__', { x: 1 }]])
  },
)

it('refuses a cycle in either direction', () => {
  const cycle = []
  cycle.push(cycle)
  expect(() => fromNative(new Set([cycle]))).toThrow('circular')
  expect(() => toNative(cycle)).toThrow('circular')
})

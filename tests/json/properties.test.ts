import fc from 'fast-check'
import { expect, it } from 'vitest'
import { fromNative, parse, parseOrNull, stringify, toNative } from '../../src/json/index.ts'

const check = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 400 })

const fragments = fc.constantFrom(...'[]{}",:\\u01e+-. \n\ud800\ufeff', 'true', 'null', '"a"', '\\ud800')
const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fragments, maxLength: 30 }))
const validText = fc.json({ stringUnit: 'binary' })

const { native } = fc.letrec((tie) => ({
  native: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.double(), fc.string(), fc.date(), fc.uint8Array(), fc.constantFrom(null, 'Date', 'Set')),
    fc.array(tie('native'), { maxLength: 3 }),
    fc.array(tie('native'), { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(fc.string(), tie('native')), { maxLength: 3 }).map((pairs) => new Map(pairs)),
    fc.dictionary(fc.constantFrom('$type', 'value', '__proto__'), tie('native'), { noNullPrototype: true }),
  ),
}))

it('ends on any text, with a value or with an error on one of its lines', () => {
  check(anyText, (text) => {
    const { ok, error } = parse(text)
    return ok || (error.message !== '' && error.line >= 1 && error.line <= text.split(/\r\n?|\n/).length)
  })
})

it('agrees with JSON.parse on valid text, by either path', () => {
  check(validText, (text) => {
    expect(parse(text)).toEqual({ ok: true, value: JSON.parse(text) })
    expect(parse(`[${text},]`)).toEqual({ ok: true, value: [JSON.parse(text)] })
  })
})

it('reads back what it writes, with any options', () => {
  const options = fc.record({ indent: fc.constantFrom('', '\t', ' '.repeat(11)), sortKeys: fc.boolean() })
  check(fc.jsonValue(), fc.double({ noNaN: true }), options, (value, number, chosen) => {
    expect(parseOrNull(stringify([value, number], chosen))).toEqual([value, number])
  })
})

it('lays text out as JSON.stringify does when it writes by itself', () => {
  check(validText, fc.constantFrom('', '  '), (text, indent) => {
    const value = JSON.parse(text)
    expect(stringify({ toJSON: () => value }, { indent })).toBe(JSON.stringify(value, null, indent))
  })
})

it('carries native values through text', () => {
  check(native, (value) => {
    expect(toNative(parseOrNull(stringify(fromNative(value))))).toEqual(value)
  })
})

import { describe, expect, it } from 'vitest'
import { parse, parseOrNull } from '../../src/json/index.ts'

const nested = (depth, core = '1') => '['.repeat(depth) + core + ']'.repeat(depth)

describe('parse', () => {
  it.each([
    ['plain JSON', '{"a":[1,true,null,"x"]}', { a: [1, true, null, 'x'] }],
    ['trailing commas', '{"a":[1,2,],}', { a: [1, 2] }],
    ['raw newlines and tabs in a string', '"a\n\tb"', 'a\n\tb'],
    ['lax numbers', '[+1, .5, 5., 007, -.5e1, 1.E2]', [1, 0.5, 5, 7, -5, 100]],
    ['a byte order mark', '\ufeff[1]', [1]],
    ['a byte order mark before a slip', '\ufeff[1,]', [1]],
    [
      'every escape beside a slip',
      String.raw`["\"\\\/\b\f\n\r\t\u00E9\ud83c\udf0a",]`,
      ['"\\/\b\f\n\r\té🌊'],
    ],
    ['an escaped lone surrogate as U+FFFD', '"a\\ud800b"', 'a\ufffdb'],
    ['a raw lone surrogate as U+FFFD', '["\udc00"]', ['\ufffd']],
    ['a lone surrogate in a key as U+FFFD', '{"\\ud800":1}', { '\ufffd': 1 }],
  ])('reads %s', (_, text, value) => {
    expect(parse(text)).toEqual({ ok: true, value })
  })

  it.each([
    ['', 1, 'Expected a value but found the end of the text'],
    ['[1,\n,2]', 2, 'Expected a value but found ","'],
    ['[1\r\n\r2]', 3, `Expected ',' or ']' but found "2"`],
    ['{\na:1}', 2, `Expected a quoted key or '}' but found "a"`],
    ['{"a" 1}', 1, `Expected ':' but found "1"`],
    ['[\n"open\n\n', 2, 'Unterminated string'],
    ['"a\\', 1, 'Unterminated string'],
    ['"\n\\x"', 2, 'Expected an escape after the backslash but found "x"'],
    ['"\\u12"', 1, 'Expected four hex digits after \\u'],
    ['{}\n{}', 2, 'Expected the end of the text but found "{"'],
  ])('says what is wrong with %j, and on which line', (text, line, message) => {
    expect(parse(text)).toEqual({ ok: false, error: { message, line } })
  })

  it.each(['1', '+1'])('reads 512 levels around %s and refuses more', (core) => {
    expect(parse(nested(512, core)).ok).toBe(true)
    for (const depth of [513, 200_000]) {
      expect(parse(nested(depth, core)).error).toEqual({
        message: 'Nested more than 512 levels deep',
        line: 1,
      })
    }
  })

  it.each(['{"__proto__":{"x":1}}', '{"__proto__":{"x":1},}'])('keeps __proto__ as data in %s', (text) => {
    const { value } = parse(text)
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
    expect(Object.entries(value)).toEqual([['__proto__', { x: 1 }]])
  })

  it('gets through very long tokens', () => {
    expect(parse(`["${'\\n'.repeat(500_000)}",]`).value[0]).toHaveLength(500_000)
    expect(parse(`+${'1'.repeat(1_000_000)}`).value).toBe(Infinity)
  })
})

it('parseOrNull gives the value, or null for an error', () => {
  expect(parseOrNull('[1,]')).toEqual([1])
  expect(parseOrNull('<html>')).toBeNull()
})

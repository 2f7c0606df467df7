import { expect, it } from 'vitest'
import { addressesFor, loginIn, withoutLogin } from '../../src/net/index.ts'

it.each([
  [' a.example/feed\n', ['https://a.example/feed', 'http://a.example/feed']],
  ['localhost:8080/feed', ['https://localhost:8080/feed', 'http://localhost:8080/feed']],
  ['//a.example', ['https://a.example/', 'http://a.example/']],
  ['HTTP://A.example/feed#top', ['http://a.example/feed']],
  ['<https://a.example/feed>', ['https://a.example/feed']],
  ['feed://a.example/rss', ['https://a.example/rss', 'http://a.example/rss']],
  ['feed:https://a.example/rss', ['https://a.example/rss']],
  ['web+feed://a.example/rss', ['https://a.example/rss', 'http://a.example/rss']],
])('reads %j as typed', (typed, addresses) => {
  expect(addressesFor(typed)).toEqual(addresses)
})

it.each(['', 'two words', 'javascript:alert(1)', 'file:///feed.xml', 'ftp://a.example/feed'])(
  'refuses %j',
  (typed) => {
    expect(() => addressesFor(typed)).toThrow('is not a web address')
  },
)

it.each([
  ['https://me:secret@a.example/feed', 'me', 'secret'],
  ['me:secret@a.example/feed', 'me', 'secret'],
  ['rss:1234@a.example/feed', 'rss', '1234'],
  ['feed://me:secret@a.example/feed', 'me', 'secret'],
  ['feed:https://me:secret@a.example/feed', 'me', 'secret'],
  ['https://me@b.example:p@ss:%2F%é@a.example/feed', 'me@b.example', 'p@ss:/%é'],
  ['https://token@a.example/feed', 'token', ''],
])('takes the login out of %s', (typed, user, password) => {
  expect(addressesFor(typed)[0]).toBe('https://a.example/feed')
  expect(loginIn(typed)).toEqual({ origin: 'https://a.example', user, password })
  expect(withoutLogin(typed)).toMatch(/^(feed:)?(https:)?(\/\/)?a\.example\/feed$/)
})

it.each([
  'https://a.example/@me',
  'a.example:8080/@me',
  'http://a.example:80/?to=me@b.example',
  'Q&A: me@home',
])('sees no login in %s', (text) => expect(withoutLogin(text)).toBe(text))

it.each(['https://me:se/cret@a.example/', 'me:se#cret@a.example/'])(
  'does not repeat the password of %s',
  (typed) => {
    expect(() => addressesFor(typed)).toThrow(/^“(https:..)?a.example.” is not a web address. In a password/)
  },
)

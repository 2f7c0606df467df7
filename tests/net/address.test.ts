import { expect, it } from 'vitest'
import { addressesFor } from '../../src/net/index.ts'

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

it('says why an address with a password cannot work', () => {
  expect(() => addressesFor('https://me:secret@a.example/feed')).toThrow('user name or password')
})

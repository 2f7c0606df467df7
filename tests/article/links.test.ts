import { beforeEach, describe, expect, it, vi } from 'vitest'
import { cleanLink } from '../../src/article/strings/clean-link.ts'
import { BASE, render } from './render.ts'

const link = (html, options) => render(html, options).querySelector('a')
const click = (element) => element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))

describe('cleanLink', () => {
  it.each([
    ['drops the question mark with the last parameter', '/a?utm_source=x&fbclid=y#z', '/a#z'],
    ['keeps other parameters byte for byte', '/a?q=a+b%2c&UTM_Medium=x&flag', '/a?q=a+b%2c&flag'],
    ['leaves a clean address alone', '/a?&b=&', '/a?&b=&'],
    ['leaves the fragment alone', '/a#b?utm_source=x', '/a#b?utm_source=x'],
    ['looks at names, not values', '/a?q=utm_source', '/a?q=utm_source'],
  ])('%s', (_, url, clean) => expect(cleanLink(`https://a.test${url}`)).toBe(`https://a.test${clean}`))
})

describe('links', () => {
  it('resolves and cleans an address', () => {
    expect(link('<a href="../two?utm_source=rss">a</a>').href).toBe('https://blog.test/posts/two')
  })

  it('opens a new tab with no referrer or opener', () => {
    expect(link('<a href="/" target="_top">a</a>')).toMatchObject({
      target: '_blank',
      rel: 'noopener noreferrer',
    })
  })

  it.each(['javascript:go()', ' java\tscript:go()', 'data:text/html,a', 'blob:https://a.test/1'])(
    'leaves %j as plain text',
    (href) => expect(link(`<a href="${href}">a</a>`).hasAttribute('href')).toBe(false),
  )

  it('keeps a mail address', () => {
    expect(link('<a href="mailto:a@b.test">a</a>').href).toBe('mailto:a@b.test')
  })

  it('sends a bare fragment to the publisher', () => {
    expect(link('<a href="#/settings">a</a>').href).toBe(`${BASE}#/settings`)
  })

  it('does not link to a route of the app', () => {
    expect(link('<a href="./#/settings">a</a>', { baseUrl: location.href }).hasAttribute('href')).toBe(false)
  })

  it('unlinks a link that holds nothing', () => {
    expect(link('<a href="/"><img src="p.gif" width="1"> </a>').hasAttribute('href')).toBe(false)
  })

  it('names a link around an undescribed image', () => {
    expect(link('<a href="/"><img src="a.png"></a>').getAttribute('aria-label')).toBe('Open blog.test')
  })
})

describe('footnotes', () => {
  beforeEach(() => {
    Element.prototype.scrollIntoView = vi.fn()
  })

  it.each([
    ['an id', '#fn:1', '<p id="fn:1">note</p>'],
    ['a named anchor', '#n', '<a name="n">note</a>'],
    ['an encoded id', '#%C3%A9', '<p id="é">note</p>'],
    ['a heading whose level changed', '#n', '<h1 id="n">note</h1>'],
    ['the full address of the story', 'http://blog.test/story/#n', '<p id="n">note</p>'],
  ])('jumps to %s', (_, href, note) => {
    click(link(`<a href="${href}">1</a>${note}`, { articleUrl: 'https://blog.test/story?utm_source=rss' }))
    expect(document.activeElement.textContent).toBe('note')
  })

  it('does not navigate', () => {
    expect(click(link('<a href="#n">1</a><p id="n">note</p>'))).toBe(false)
  })

  it('leaves a fragment of another page to the browser', () => {
    click(link('<a href="/other#n">1</a><p id="n">note</p>'))
    expect(Element.prototype.scrollIntoView).not.toHaveBeenCalled()
  })

  it('works by keyboard when the story has no address', () => {
    const reference = link('<a href="#n">1</a><p id="n">note</p>', { baseUrl: '' })
    reference.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))
    expect(document.activeElement.textContent).toBe('note')
  })
})

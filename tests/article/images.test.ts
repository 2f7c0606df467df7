import { describe, expect, it } from 'vitest'
import { imageUrls } from '../../src/article/images.ts'
import { all, BASE, render } from './render.ts'

const BLANK = 'data:image/gif;base64,R0lGOD'
const shown = (html, options) => all(render(html, options), 'img', (img) => img.src.replace(BASE, ''))
const image = (html) => render(html).querySelector('img')
const fail = (img) => img.dispatchEvent(new Event('error'))

const SOURCES = [
  ['a relative address', '<img src="a.png">'],
  ['a lazy attribute', `<img src="${BLANK}" data-src="a.png" width="1">`],
  ['a srcset alone', '<img srcset="s.png 300w, a.png 1400w, l.png 4000w">'],
  ['a lazy srcset', `<img src="${BLANK}" data-srcset="a.png 2x">`],
  ['the source of a picture', '<picture><source srcset="a.png"><img></picture>'],
  ['a noscript alone', '<noscript><img src="a.png"></noscript>'],
  ['a noscript after its lazy twin', '<img data-src="a.png"> <noscript><img src="a.png"></noscript>'],
  ['a noscript before its lazy twin', '<noscript><img src="a.png"></noscript><img data-src="a.png">'],
  ['a noscript after a stand-in', '<img class="lazy" src="wait.gif"><noscript><img src="a.png"></noscript>'],
]

describe('images', () => {
  it.each(SOURCES)('shows one image for %s', (_, html) => expect(shown(html)).toEqual(['a.png']))

  it.each(SOURCES)('lists the same address for %s', (_, html) => {
    expect(imageUrls(html, BASE)).toEqual([`${BASE}a.png`])
  })

  it.each([
    ['a pixel', '<img src="p.gif" width="1" height="1">'],
    ['a pixel sized by style', '<img src="p.gif" style="width: 1px; height: 1px">'],
    ['a hidden image', '<img src="p.gif" style="display: none">'],
    ['a known counter', '<img src="https://pixel.wp.com/b.gif?x=1">'],
    ['an image with no address', '<img src="" alt="a">'],
  ])('drops %s', (_, html) => expect(shown(html)).toEqual([]))

  it('resolves a srcset whose addresses hold commas', () => {
    expect(image('<img srcset="w_1,h_2/a.png 1x,b.png 2x">').srcset).toBe(
      `${BASE}w_1,h_2/a.png 1x, ${BASE}b.png 2x`,
    )
  })

  it('loads lazily, with no referrer and an empty alt', () => {
    expect(image('<img src="a.png">').matches('[loading=lazy][referrerpolicy=no-referrer][alt=""]')).toBe(
      true,
    )
  })

  it('sizes an emoji as text', () => {
    expect(image('<img src="a.png" class="wp-smiley">').className).toBe('prose-emoji')
  })

  it('falls back on the plain src when a candidate fails', () => {
    const prose = render('<picture><source srcset="a.avif"><img src="a.png" srcset="b.png 2x"></picture>')
    fail(prose.querySelector('img'))
    expect(prose.querySelector('[srcset], [hidden]')).toBeNull()
  })

  it('shows the description when the plain src fails', () => {
    const prose = render('<img src="a.png" alt="A heron">')
    fail(prose.querySelector('img'))
    expect(prose.querySelector('img[hidden] + .prose-placeholder').textContent).toBe('A heron')
  })
})

describe('without remote images', () => {
  const options = { remoteImages: false }

  it('keeps no address that would load', () => {
    const html = `<picture><source srcset="a.avif"><img src="a.png"></picture><video src="v" poster="p"></video>`
    const prose = render(html, { ...options, leadImage: 'l.png', videoUrl: 'https://vimeo.com/1' })
    expect(prose.querySelector('img, [srcset], [poster]')).toBeNull()
  })

  it('shows the description instead', () => {
    expect(render('<img src="a.png" alt="A heron">', options).textContent).toBe('A heron')
  })

  it('still shows image data', () => expect(shown(`<img src="${BLANK}">`, options)).toEqual([BLANK]))
})

describe('the lead image', () => {
  const options = { leadImage: 'lead.png' }

  it('opens a body that has no image', () => {
    expect(render('<p>a</p>', options).firstChild.querySelector('img').src).toBe(`${BASE}lead.png`)
  })

  it('yields to an image in the body', () => expect(shown('<img src="a.png">', options)).toEqual(['a.png']))

  it('does not yield to a pixel', () => {
    expect(shown('<img src="p.gif" height="1">', options)).toEqual(['lead.png'])
  })
})

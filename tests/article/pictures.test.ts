import { describe, expect, it } from 'vitest'
import { distinctEpisodes, picturesOf } from '../../src/app/offline/attached.ts'
import { all, render } from './render.ts'

const file = (html) => decodeURIComponent(render(html).querySelector('img').src.split(',')[1])

describe('inline SVG', () => {
  it('becomes an image with its name, its size and its styles', () => {
    const html =
      '<svg viewBox="0 0 300 100" width="150"><title>Gates</title><style>a > b {}</style><rect style="fill:red"/></svg>'
    expect(render(html).querySelector('img')).toMatchObject({ alt: 'Gates', width: 150, height: 50 })
    const svg = new DOMParser().parseFromString(file(html), 'image/svg+xml')
    expect([svg.querySelector('style').textContent, svg.querySelector('rect').getAttribute('style')]).toEqual(
      ['a > b {}', 'fill:red'],
    )
  })

  it('takes along the shapes that it borrows from a hidden drawing', () => {
    const html =
      '<svg style="display:none"><defs><path id="x" d="M1 1"/></defs></svg><svg width="2ex"><use xlink:href="#x"/></svg>'
    expect(render(html).querySelectorAll('img')).toHaveLength(1)
    expect(file(html)).toContain('<path id="x" d="M1 1"></path></defs><use href="#x">')
  })

  it('holds nothing that runs or loads', () => {
    const html = `<svg onload="go()"><script>go()</script><a href="javascript:go()"><text fill="url(//far.test)">b</text></a>
      <image href="//far.test/a.png"/><style>@import "//far.test";</style><animate to="go()"/></svg>`
    expect(file(html)).toContain('<svg')
    expect(file(html)).not.toMatch(/go\(|far\.test/)
  })

  it('is dropped where it is an ornament', () => {
    expect(
      render('<p>a<svg aria-hidden="true" viewBox="0 0 512 512"><path d="M0 0"/></svg></p>').innerHTML,
    ).toBe('<p>a</p>')
  })
})

it('sets an opening picture apart from the text that runs on from it', () => {
  expect(render('<img src="a.png">Text').querySelector('figure > img')).not.toBeNull()
  expect(render('Text <img src="a.png"> text').querySelector('figure')).toBeNull()
})

describe('attached pictures', () => {
  const pictures = [1, 2, 3].map((n) => ({
    url: `https://a.test/${n}/original.jpg`,
    description: `Boat ${n}`,
  }))

  it('all show, with their descriptions, in place of the thumbnail', () => {
    const prose = render('<p>a</p>', { pictures, leadImage: 'https://a.test/small.jpg' })
    expect(all(prose, 'img', ({ alt }) => alt)).toEqual(['Boat 1', 'Boat 2', 'Boat 3'])
  })

  it.each([
    'https://a.test/1/original.jpg',
    'https://a.test/1/original-300x200.jpg',
    'https://i0.proxy.test/a.test/1/original.jpg?w=9',
  ])('show once where the body has %s', (src) =>
    expect(render(`<img src="${src}">`, { pictures }).querySelectorAll('img')).toHaveLength(3),
  )

  it('make no request with remote images off', () => {
    const prose = render('', { pictures, remoteImages: false })
    expect([prose.querySelector('img'), prose.textContent]).toEqual([null, 'Boat 1Boat 2Boat 3'])
  })

  it('include enclosures that are pictures', () => {
    const enclosures = [
      { url: 'https://a.test/a', type: 'image/png' },
      { url: 'https://a.test/b.jpg' },
      { url: 'https://a.test/c.pdf' },
    ]
    expect(picturesOf({ enclosures })).toEqual(enclosures.slice(0, 2))
  })
})

it.each([
  [['dl/1080.mp4', '1080.mp4', '720.mp4'], 1],
  [['part-1.mp4', 'part-2.mp4'], 2],
  [['play.mp4?id=1', 'play.mp4?id=2'], 2],
])('lists the stored videos %j as %i', (names, count) => {
  const episodes = names.map((name) => ({ url: `https://a.test/${name}`, kind: 'video' }))
  expect(distinctEpisodes({ episodes })).toHaveLength(count)
})

it.each([
  ['alt="Gulls" title="Only for the chips"', ['Only for the chips']],
  ['alt="It was the chips." title="It was the chips."', ['It was the chips.']],
  ['alt="Gulls" title="Gulls"', []],
  ['title="IMG_2041"', []],
  ['title="Share this" width="16"', []],
])('writes out the title of <img %s> as %j', (attributes, notes) => {
  expect(
    all(render(`<img src="a.png" ${attributes}>`), '.prose-title-text', (note) => note.textContent),
  ).toEqual(notes)
})

it.each([
  ['https://player.vimeo.com/video/123#t=1m30s', '#t=90s'],
  ['https://www.youtube.com/embed/abcdefghijk#t=90', 'start=90'],
])('keeps the start time of %s', (src, ending) => {
  const prose = render(`<iframe src="${src}"></iframe>`)
  prose.querySelector('button').click()
  expect(prose.querySelector('iframe').src.slice(-ending.length)).toBe(ending)
})

import { describe, expect, it } from 'vitest'
import { all, BASE, render } from './render.ts'

const YOUTUBE = '<iframe src="//www.youtube.com/embed/abcdefghijk?start=30&enablejsapi=1"></iframe>'
const WATCH = 'https://www.youtube.com/watch?v=abcdefghijk'

function play(html, options) {
  const prose = render(html, options)
  prose.querySelector('button').click()
  return prose.querySelector('iframe')
}

describe('video embeds', () => {
  it('has no frame before a click', () => expect(render(YOUTUBE).querySelector('iframe, img')).toBeNull())

  it('plays YouTube without cookies or the parameters of the feed', () => {
    expect(play(YOUTUBE).src).toBe('https://www.youtube-nocookie.com/embed/abcdefghijk?autoplay=1&start=30')
  })

  it('keeps the key of an unlisted Vimeo video', () => {
    expect(play('', { videoUrl: 'https://vimeo.com/12/ab' }).src).toBe(
      'https://player.vimeo.com/video/12?autoplay=1&dnt=1&h=ab',
    )
  })

  it('does not let the player navigate the app', () => {
    const sandbox = play(YOUTUBE).getAttribute('sandbox')
    expect(sandbox).toContain('allow-scripts')
    expect(sandbox).not.toMatch(/top-navigation|forms|modals/)
  })

  it('tells YouTube the origin alone', () => {
    expect(play(YOUTUBE).getAttribute('referrerpolicy')).toBe('strict-origin')
  })

  it('plays an old Flash embed', () => {
    const html = '<object><param name="movie" value="http://www.youtube.com/v/abcdefghijk&hl=en"></object>'
    expect(play(html).src).toContain('/embed/abcdefghijk?')
  })

  it('puts the video of the story first, with its thumbnail', () => {
    const prose = render('<p>a</p>', { videoUrl: WATCH, leadImage: 't.jpg' })
    expect(prose.querySelector('button:first-child > img').src).toBe(`${BASE}t.jpg`)
  })

  it('does not repeat a video that the body embeds', () => {
    expect(render(YOUTUBE, { videoUrl: WATCH }).querySelectorAll('button')).toHaveLength(1)
  })
})

describe('other embeds', () => {
  it.each([
    ['a frame', '<iframe src="https://maps.test/1"></iframe>'],
    ['a frame with fallback markup', '<iframe src="https://maps.test/1"><p>No frames</p></iframe>'],
    ['a plug-in', '<object data="https://maps.test/1"><embed src="https://maps.test/1"></object>'],
    [
      'a frame that waits for consent',
      '<iframe src="about:blank" data-cmp-src="https://maps.test/1"></iframe>',
    ],
    ['a frame that sizes itself', '<iframe src="https://maps.test/1" width="100%" height="0"></iframe>'],
    ['a frame written out', '<iframe srcdoc="<a href=https://maps.test/1>Map</a>"></iframe>'],
    ['a box for a script', '<div class="fb-post" data-href="https://maps.test/1"></div>'],
    ['a custom element', '<amp-iframe src="https://maps.test/1"></amp-iframe>'],
  ])('turns %s into a link', (_, html) => {
    expect(render(html).textContent).toBe('Embedded content (maps.test)')
  })

  it.each([
    ['<script src="https://gist.github.com/ida/1f.js?file=a"></script>', 'https://gist.github.com/ida/1f'],
    [
      '<div class="flourish-embed" data-src="visualisation/7"></div>',
      'https://public.flourish.studio/visualisation/7',
    ],
    ['<iframe srcdoc="<p>A chart</p>"></iframe>', BASE],
    [
      '<div class="embed" data-url="https://a.test/"><a href="https://b.test/">b</a></div>',
      'https://b.test/',
    ],
  ])('leaves one link for %s', (html, address) => {
    expect(all(render(`<p>a</p>${html}`), 'a', (link) => link.href)).toEqual([address])
  })

  it('plays a video that a custom element names', () => {
    expect(play('<lite-youtube videoid="abcdefghijk"></lite-youtube>').src).toContain('/embed/abcdefghijk?')
  })

  it('leaves nothing of a script that shows nothing', () => {
    expect(render('<p>a</p><script src="https://a.test/widgets.js"></script>').innerHTML).toBe('<p>a</p>')
  })

  it('shows a bookmark card without its icon, and with its names apart', () => {
    const prose = render(`<figure class="kg-card kg-bookmark-card"><a href="/knots">
      <div class="kg-bookmark-title">Six knots</div>
      <div><img class="kg-bookmark-icon" src="i.png"><span class="a">Rope Weekly</span><span class="p">Tom</span></div>
      <div class="kg-bookmark-thumbnail"><img src="k.jpg" alt=""></div></a></figure>`)
    expect(all(prose, 'img', (image) => image.src)).toEqual([`${BASE}k.jpg`])
    expect(prose.querySelector('a').textContent).toMatch(/Six knots\s+Rope Weekly · Tom/)
  })

  it('is not fooled by a look-alike host', () => {
    const html = '<iframe src="https://youtube.com.a.test/embed/abcdefghijk"></iframe>'
    expect(render(html).querySelector('button')).toBeNull()
  })

  it('keeps the text after a self-closed frame', () => {
    expect(render('<iframe src="/a"/><p>after</p>').querySelector('p').textContent).toBe('after')
  })

  it('drops an invisible frame', () =>
    expect(render('<iframe src="/a" width="0"></iframe>').innerHTML).toBe(''))

  it('survives an unclosed video that swallows another', () => {
    expect(render('<video src="a.mp4"><video>No video').querySelectorAll('video')).toHaveLength(1)
  })

  it('has audio wait for its controls', () => {
    expect(render('<audio autoplay><source src="a.mp3">No audio</audio>').innerHTML).toBe(
      `<audio controls="" preload="none"><source src="${BASE}a.mp3"></audio>`,
    )
  })
})

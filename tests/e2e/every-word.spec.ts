import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseFeed } from '../../src/feed/index.ts'
import { generatedBodies } from '../article/bodies.ts'
import { bundle } from '../support/bundle.js'
import { CORPUS, expect, hasCorpus, test } from './support/fixtures.ts'

let script

/** The words that the browser shows for a body as published, and that it does not show once rendered. */
async function lostWords(page, publisher, bodies) {
  publisher.serve('a.test/article.js', {
    type: 'text/javascript',
    body: (script ??= await bundle('src/article/index.ts', 'browser')),
  })
  // The policy lets the published form keep its styles, and nothing else.
  const headers = {
    'Content-Security-Policy': "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'",
  }
  await page.goto(
    publisher.serve('a.test/', { type: 'text/html', body: '<!doctype html><div></div>', headers }),
  )
  return page.evaluate(async (bodies) => {
    const { renderArticle } = await import('/article.js')
    const box = document
      .querySelector('div')
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('div'))
    const words = () =>
      box.innerText
        .normalize('NFKC')
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu) ?? []
    return bodies.flatMap((html) => {
      box.innerHTML = html
      // Controls are dropped, and a drawing's words are in its picture.
      for (const element of box.querySelectorAll('button, select, svg, .katex-html')) element.remove()
      const published = words()
      box.replaceChildren(renderArticle(html, { baseUrl: 'https://a.test/', remoteImages: true }))
      const shown = words().join('')
      let at = 0
      const lost = published.filter((word) => {
        const found = shown.indexOf(word, at)
        if (found >= 0) at = found + word.length
        return found < 0
      })
      return lost.length > 0 ? { lost: lost.slice(0, 5), html: html.slice(0, 600) } : []
    })
  }, bodies)
}

test('every visible word of generated HTML reaches the screen, in order', async ({ page, publisher }) => {
  const bodies = generatedBodies(400)
  // Text astray in a table moves to before it, which for a table cut in parts is not as far.
  const long = bodies.join('').replace(/<(?:table|object)>/g, '')
  expect(await lostWords(page, publisher, [...bodies, long])).toEqual([])
})

test('every visible word of the corpus reaches the screen, in order', async ({ page, publisher }) => {
  test.skip(!hasCorpus, 'The corpus is absent.')
  const bodies = ['real', 'conformance', 'quirks'].flatMap((folder) => {
    const read = (file) => readFileSync(join(CORPUS, folder, file))
    const cases = JSON.parse(read('cases.json'))
    return cases.flatMap(({ file, ...source }) => parseFeed(read(file), source).items.map(({ html }) => html))
  })
  expect(bodies.length).toBeGreaterThan(1000)
  expect(await lostWords(page, publisher, [...new Set(bodies)])).toEqual([])
})

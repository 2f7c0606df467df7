import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { renderArticle } from '../../src/article/index.ts'
import { CONTENT_SECURITY_POLICY } from '../../src/article/safety/policy.ts'
import { BASE, render } from './render.ts'

describe('the allow-list', () => {
  it.each([
    ['a script', '<script>go()</script><p>a</p>'],
    ['an event handler', '<p onclick="go()">a</p>'],
    ['a style element', '<style>p > b { color: red }</style><p>a</p>'],
    ['a style attribute', '<p STYLE="position:fixed">a</p>'],
    ['a class', '<p class="prose-player">a</p>'],
    ['an id', '<p id="app" name="cookie">a</p>'],
    ['a popover', '<p popover>a</p>'],
    ['a dialog', '<dialog open>b</dialog><p>a</p>'],
    ['roles and focus', '<p role="alert" aria-label="b" tabindex="1" autofocus contenteditable>a</p>'],
    ['a form', '<form action="/x"><p>a</p><input name="q"><button>Go</button></form>'],
    ['base, meta and link', '<base href="/"><meta http-equiv="refresh" content="0"><link href="a"><p>a</p>'],
  ])('drops %s', (_, html) => expect(render(html).innerHTML).toBe('<p>a</p>'))

  it('leaves only a link to the article of a frame with its own document', () => {
    const prose = render('<iframe srcdoc="<b>b</b>"></iframe>')
    expect([...prose.querySelectorAll('*')].map(({ localName }) => localName)).toEqual(['span', 'a'])
  })

  it('leaves a code sample about styles as written', () => {
    const code = render('<code>&lt;p style="a" STYLE = "b"&gt;&lt;style&gt;</code>')
    expect(code.textContent).toBe('<p style="a" STYLE = "b"><style>')
  })

  it('keeps formulas', () => {
    expect(render('<math><mi>x</mi></math>').innerHTML).toBe('<math><mi>x</mi></math>')
  })

  it('builds in a document that cannot load anything', () => {
    const fragment = renderArticle('<img src="a.png">', { baseUrl: BASE, remoteImages: true })
    expect(fragment.ownerDocument.defaultView).toBeNull()
  })

  it('drops relative addresses when the base is unusable', () => {
    const html = '<img src="a.png" srcset="b.png 2x"><a href="/c">c</a><video src="d" poster="e"></video>'
    expect(render(html, { baseUrl: '' }).innerHTML).toBe('<a>c</a>')
  })

  it('lets nothing active or relative out of any tag soup', () => {
    const tag = fc.constantFrom(
      ...`a img picture source video iframe object embed param noscript form input svg math mtext table td li
      ul h1 p style template details`.split(/\s+/),
    )
    const name = fc.constantFrom(...'href src srcset data-src poster data id name style onerror'.split(' '))
    const value = fc.constantFrom(
      'x',
      '#x',
      'javascript:go()',
      'attributes',
      'body',
      '</noscript><img src=x>',
    )
    const piece = fc.oneof(
      fc.tuple(tag, name, value).map(([t, n, v]) => `<${t} ${n}="${v}">text`),
      tag.map((t) => `</${t}>`),
    )
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 25, size: 'max' }), (pieces) => {
        const prose = render(pieces.join(''))
        const active =
          'iframe, object, embed, noscript, no-script, form, input, svg, style, [id], [name], [style], [onerror]'
        expect(prose.querySelector(`${active}, img:not([src])`)).toBeNull()
        for (const attribute of ['href', 'src', 'srcset', 'poster']) {
          for (const element of prose.querySelectorAll(`[${attribute}]`)) {
            expect(element.getAttribute(attribute)).toMatch(/^https:\/\/blog\.test\//)
          }
        }
      }),
      { numRuns: 200 },
    )
  })
})

describe('the content security policy', () => {
  it('allows nothing inline', () => expect(CONTENT_SECURITY_POLICY).not.toContain('unsafe'))

  it('frames only the two players', () => {
    expect(CONTENT_SECURITY_POLICY).toContain(
      'frame-src https://www.youtube-nocookie.com https://player.vimeo.com;',
    )
  })
})

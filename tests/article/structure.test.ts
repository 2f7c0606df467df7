import { describe, expect, it } from 'vitest'
import { all, render } from './render.ts'

describe('structure', () => {
  it('starts headings at the third level and skips none', () => {
    const prose = render('<h4>a</h4><h1>b</h1><h5>c</h5><h5>d</h5><h1>e</h1>')
    expect(all(prose, '*', (heading) => heading.localName)).toEqual(['h3', 'h3', 'h4', 'h4', 'h3'])
  })

  it.each([
    ['unmakes an empty heading', '<h2> </h2>', '<div> </div>'],
    ['drops an empty paragraph', '<p>&nbsp;<br></p>', ''],
    ['leaves one empty line at most', 'a<br><br> <br><br>b', 'a<br><br> b'],
    ['unmakes landmarks', '<main><article>a</article></main>', '<div><div>a</div></div>'],
    ['gives stray items a list', '<li>a</li><li>b</li>', '<ul><li>a</li><li>b</li></ul>'],
    ['nests a list in the item before', '<ul><li>a</li><ol></ol></ul>', '<ul><li>a<ol></ol></li></ul>'],
    ['keeps direction and language', '<p dir="rtl" lang="ar">a</p>', '<p dir="rtl" lang="ar">a</p>'],
    ['mends a language written as a locale', '<p lang="en_GB">a</p>', '<p lang="en-GB">a</p>'],
  ])('%s', (_, html, repaired) => expect(render(html).innerHTML).toBe(repaired))

  it.each(['<pre>a</pre>', '<table><tr><td><pre>a</pre></td></tr></table>'])(
    'scrolls %s in one focusable wrapper',
    (html) => expect(render(html).querySelectorAll('.prose-scroll[tabindex="0"]')).toHaveLength(1),
  )
})

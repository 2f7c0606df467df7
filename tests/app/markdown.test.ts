import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { fileNameOf, markdownOf } from '../../src/app/markdown/file.ts'
import { asMarkdown } from '../../src/article/as-markdown.ts'

const story = (article, more) => ({
  article: { title: 'Tides', excerpt: '', feedTitle: 'Harbour', time: 1e12, tags: [], ...article },
  key: 123456789012,
  highlights: [],
  notes: [],
  ...more,
})
const frontMatter = (file) => parse(file.split(/^---$/m)[1])
const anyText = fc.oneof(
  fc.string({ unit: 'binary', minLength: 1 }),
  fc.string({ minLength: 1, maxLength: 300, size: 'max' }),
)

describe('a Markdown file', () => {
  it('gives back any title and author from its front matter', () => {
    const examples = [['a: "b"\n---\n# c\u2028\u0085'], ['true']]
    fc.assert(
      fc.property(anyText, (title) => {
        expect(frontMatter(markdownOf(story({ title, author: title }), false))).toMatchObject({
          title,
          author: title,
        })
      }),
      { seed: 1, examples },
    )
  })

  it('has tags that Obsidian takes', () => {
    expect(frontMatter(markdownOf(story({ tags: ['sea life', '2024', '港'] }))).tags).toEqual([
      'sea-life',
      '_2024',
      '港',
    ])
  })

  it('keeps a note and a quote as text', () => {
    const notes = [{ text: '---\n    <img src=x> [[a]] #b ==c== $d$ %%e%%\n\n1. f' }]
    const file = markdownOf(story({}, { highlights: [{ exact: '# One\n\n*two*', notes }] }), false)
    expect(file.split('## Highlights\n\n')[1]).toBe(
      '> \\# One\n>\n> \\*two\\*\n\n\\---  \n\\<img src=x\\> \\[\\[a\\]\\] \\#b \\=\\=c\\=\\= \\$d\\$ \\%\\%e\\%\\%\n\n1\\. f\n',
    )
  })

  it('has a name that every system takes', () => {
    fc.assert(
      fc.property(anyText, (title) => {
        const name = fileNameOf(story({ title }))
        expect(name).not.toMatch(/[<>:"/\\|?*#^[\]\p{Cc}\p{Cs}]|^[. ]|^(con|nul) *\./iu)
        expect(Buffer.byteLength(name)).toBeLessThan(140)
      }),
      { seed: 1, examples: [['../../x'], ['CON.txt'], ['港'.repeat(200)]] },
    )
  })
})

it.each([
  [
    '<p>A <a href="/b (c)">link</a> <script>x()</script>&lt;b&gt;</p>',
    'A [link](https://a.example/b%20%28c%29) \\<b\\>',
  ],
  ['<a href="javascript:x()">a</a> <img src="p.png" alt="[p]">', 'a ![\\[p\\]](https://a.example/p.png)'],
  ['<pre>a *b*\n```</pre>', '````\na *b*\n```\n````'],
  ['<p>So \\(a_1\\) holds</p>', 'So $a_1$ holds'],
  [
    '<table><tr><th>a</th><th>b</th></tr><tr><td>1|2</td><td>3<br>4</td></tr></table>',
    '| a | b |\n| --- | --- |\n| 1\\|2 | 3 4 |',
  ],
])('converts %s', (html, markdown) => {
  expect(asMarkdown(html, 'https://a.example/')).toBe(markdown)
})

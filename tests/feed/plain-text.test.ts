import { expect, it } from 'vitest'
import { htmlToLooseText, htmlToText } from '../../src/feed/text/plain-text.ts'

it.each([
  ['parts blocks and joins inline tags', '<p>a</p><P>b<i>c</i><br>d', 'a bc d'],
  ['drops scripts, styles and comments', 'a<script>1<b>2</SCRIPT ><style>p{}</style><!-- <p> -->b', 'ab'],
  ['drops a script that never ends', 'a<script>b', 'a'],
  ['decodes entities once', '&amp;lt; &lt;b&gt; &eacute;&#8217;', '&lt; <b> é’'],
  ['collapses white space', ' a\n\t b&nbsp;c ', 'a b c'],
  ['keeps brackets that are no tags', '1 < 2 > 0 <3', '1 < 2 > 0 <3'],
  ['passes a bracket in an attribute', '<img alt="a > b">c', 'c'],
  ['drops a tag that was cut off', 'a <a href="https://qu', 'a'],
])('%s', (_, html, text) => expect(htmlToText(html)).toBe(text))

it.each([
  '<ruby>港<rt>みなと</rt></ruby>に<ruby>新<rt>あたら</rt></ruby>しい船',
  '<ruby>港<rp>(</rp><rt class="a"><b>みなと</b></rt><rp>)</rp></ruby>に新しい船',
  '<RUBY><rb>港<rp>(<RT>みなと<rp>)<rb>に</ruby>新しい船',
])('leaves the readings out of the words of %s, but not out of ids', (html) => {
  expect(htmlToLooseText(html)).toBe('港に新しい船')
  expect(htmlToText(html)).toContain('みなと')
})

it('parts the names on a bookmark card, but not the spans of one word', () => {
  const names = '<span class="card-author">Rope</span><span class="card-publisher">Tom</span>'
  expect(htmlToLooseText(`${names} <span class="a">T</span><span class="b">ar</span>`)).toBe('Rope Tom Tar')
})

import { expect, it } from 'vitest'
import { entry, item, json, read } from './feeds.ts'

const BODY = '<p>We left the <b>quay</b> a little after seven, in the dark. It’s a long way.</p>'
const SUMMARY = 'Nine passengers &amp; one goat'
const post = (summary) =>
  item(
    `<title>The ferry</title><description>${summary}</description><content:encoded><![CDATA[${BODY}]]></content:encoded>`,
  )

it('takes a summary that says something else for the subtitle, in each format', () => {
  const items = [
    post(SUMMARY),
    entry(`<content type="html"><![CDATA[${BODY}]]></content><summary>${SUMMARY}</summary>`),
    read(json({ items: [{ id: '1', content_html: BODY, summary: 'Nine passengers & one goat' }] })).items[0],
  ]
  for (const each of items) expect(each).toMatchObject({ subtitle: 'Nine passengers & one goat', html: BODY })
})

it.each([
  ['is the start of the text', 'We left the quay a little…'],
  ['differs from it only in signs', "We left the quay, a little after seven in the dark. It's"],
  ['was cut by a generator', 'Photo: Ida. We left [&#8230;]'],
  ['repeats the title', 'The Ferry.'],
  ['has no words', '&lt;img src="a.png"&gt;'],
  ['is an article itself', 'Another text. '.repeat(40)],
])('has no subtitle where the summary %s', (_, summary) => expect(post(summary).subtitle).toBeUndefined())

it('has none where the summary is the body', () => {
  expect(item(`<description>${SUMMARY}</description>`).subtitle).toBeUndefined()
  expect(read(json({ items: [{ id: '1', summary: SUMMARY }] })).items[0].subtitle).toBeUndefined()
})

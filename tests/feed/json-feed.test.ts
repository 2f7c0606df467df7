import { expect, it } from 'vitest'
import { json, read, refusal, titles } from './feeds.ts'

const one = (fields, feed) => read(json({ ...feed, items: [{ id: 1, ...fields }] })).items[0]

it('reads an item', () => {
  const attachments = [{ url: '/1.mp3', mime_type: 'audio/mpeg', size_in_bytes: 9, duration_in_seconds: 60 }]
  const fields = {
    url: '/1',
    content_html: '<b>a</b>',
    date_modified: '2026-03-03T00:00:00Z',
    tags: ['Sea'],
    attachments,
  }
  expect(one(fields)).toMatchObject({
    title: '',
    url: 'https://quay.example/1',
    html: '<b>a</b>',
    published: Date.UTC(2026, 2, 3),
    categories: ['Sea'],
    duration: 60,
    enclosures: [{ url: 'https://quay.example/1.mp3', type: 'audio/mpeg', length: 9 }],
  })
})

it('escapes a text body', () =>
  expect(one({ content_text: '1 < 2\r\n\r\nb' }).html).toBe('<p>1 &lt; 2</p><p>b</p>'))

it("reads authors of both versions, or the feed's", () => {
  expect(one({ authors: [{ name: 'Ann' }, { name: 'Bo' }] }).author).toBe('Ann, Bo')
  expect(one({}, { author: { name: 'Cy' } }).author).toBe('Cy')
})

it('passes over values of the wrong type', () => {
  expect(
    titles(read(json({ items: [null, 3, { id: 1, title: {}, tags: 7, attachments: [null] }] }))),
  ).toEqual([''])
})

it('keeps the whole items of a download cut short', () => {
  const text = json({
    items: [
      { title: 'a "}] \\', tags: ['x'] },
      { title: 'b', tags: ['y'], summary: 'lost' },
    ],
  })
  const feed = read(text.slice(0, -6))
  expect([titles(feed), feed.truncated, feed.warnings.length]).toEqual([['a "}] \\'], true, 1])
})

it('ignores what the server printed around it', () => {
  expect(titles(read(`<b>Notice</b>\n${json({ items: [{ title: 'a' }] })}`))).toEqual(['a'])
  expect(titles(read(`${json({ items: [{ title: 'a' }] })}<!-- cached -->`))).toEqual(['a'])
})

it('removes control characters', () => expect(one({ title: 'a\0b' }).title).toBe('ab'))

it('reads one in a code fence', () => expect(read(`~~~json\n${json({})}\n~~~`).title).toBe('Quay'))

it('names the line of a syntax error', () => {
  expect(refusal('\n{\n"title": ?}')).toMatchObject({
    kind: 'malformed',
    message: expect.stringContaining('line 3'),
  })
})

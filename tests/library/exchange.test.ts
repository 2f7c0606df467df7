import { strToU8, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { readImport } from '../../src/sources/import/read.ts'
import { refusalOf, testLibrary } from '../support/library.ts'

const bytesOf = (input) =>
  input instanceof Uint8Array ? input : strToU8(typeof input === 'string' ? input : JSON.stringify(input))
const read = (input) => readImport({ bytes: bytesOf(input) })
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, input]) => [name, bytesOf(input)])))
const listed = (input) =>
  read(input).lists.flatMap(({ entries }) =>
    entries.map(({ folder, title, address }) => [...folder, title, address].join('|')),
  )
const opml = (body) => `<opml><body>${body}</body></opml>`

const STAR = 'user/1/state/com.google/starred'
const [LINK, FEED] = ['https://quay.example/kept', 'https://quay.example/feed']
const GOOGLE = {
  id: 'tag:google.com,2005:reader/item/1',
  categories: [STAR],
  title: 'Rope &amp; tar',
  published: 1_690_000_000,
  alternate: [{ href: LINK }],
  summary: { content: '<p>Kept.</p>' },
  origin: { streamId: `feed/${FEED}`, title: 'Quay' },
}

describe('starred articles', () => {
  it.each([
    ['Google Reader and Inoreader', { id: STAR, items: [GOOGLE] }, FEED],
    [
      'FreshRSS',
      {
        items: [
          {
            ...GOOGLE,
            summary: undefined,
            content: GOOGLE.summary,
            origin: { streamId: 'feed/2', feedUrl: FEED },
          },
        ],
      },
      FEED,
    ],
    [
      'Feedly',
      [{ ...GOOGLE, categories: [{ id: 'user/a/category/Sea' }], published: 1_690_000_000_000 }],
      FEED,
    ],
    [
      'Feedbin',
      [
        {
          id: 1,
          title: 'Rope & tar',
          content: '<p>Kept.</p>',
          url: LINK,
          published: '2023-07-22T04:26:40.000000Z',
        },
      ],
      'file:quay.example',
    ],
    ['a file in UTF-16', Buffer.from(`\ufeff${JSON.stringify({ items: [GOOGLE] })}`, 'utf16le'), FEED],
  ])('are read from %s', (_, input, url) => {
    expect(read(input).kept).toMatchObject([
      {
        star: true,
        feed: { url },
        items: [
          { title: 'Rope & tar', url: LINK, published: 1_690_000_000_000, html: '<p>Kept.</p>', tags: [] },
        ],
      },
    ])
  })

  const other = (categories) => ({ ...GOOGLE, categories, alternate: [{ href: `${LINK}/2` }] })

  it('take labels as tags, and what is only labelled gets no star', () => {
    const { kept } = read({ id: STAR, items: [GOOGLE, other(['user/-/label/Knots'])] })
    expect(kept.map(({ star, items }) => [star, items[0].tags])).toEqual([
      [true, []],
      [false, ['Knots']],
    ])
  })

  it('are all that is taken from the export of a whole feed', () => {
    expect(read({ id: `feed/${FEED}`, items: [GOOGLE, other([])] }).kept).toMatchObject([
      { items: [{ url: LINK }] },
    ])
  })

  it('go out and come back whole, once, and meet their feed again', async () => {
    const items = [
      {
        title: 'Vec<T> &amp; </b>',
        author: 'Ann',
        category: 'Sea',
        extra: '<enclosure url="/a.mp3" type="audio/mpeg"/>',
      },
      'Plain',
    ]
    const [from, to] = [testLibrary(), testLibrary()]
    await from.publish('Quay', items)
    const [{ id, title, url, published }] = await from.rows()
    await from.library.mark({ ids: [id], flag: 'starred', value: true })
    await from.library.tag({ ids: [id], tag: 'Code', value: true })
    const { file, count } = await from.library.exportStarred({ title: 'Starred' })
    const [kept] = read(await file.text()).kept
    expect([count, (await to.library.keep(kept)).added, (await to.library.keep(kept)).added]).toEqual([
      1, 1, 0,
    ])

    const [row] = await to.rows({ kind: 'starred' })
    expect(row).toMatchObject({
      title,
      url,
      published,
      author: 'Ann',
      feedTitle: 'Quay',
      tags: ['Code'],
      media: 'audio',
    })
    expect((await to.library.article({ id: row.id })).body).toEqual((await from.library.article({ id })).body)
    await to.publish('Quay', items)
    expect((await to.rows()).map(({ starred }) => starred)).toEqual([true, false])
  })

  it('are not doubled when their feed is followed later', async () => {
    const to = testLibrary()
    await to.library.keep(read([GOOGLE]).kept[0])
    await to.publish('Quay', [{ title: 'Rope & tar', link: LINK, guid: 'q1', date: 1_690_000_000_000 }])
    expect((await to.rows()).map(({ starred }) => starred)).toEqual([true])
  })

  it('star the copy that the library has, though the export lacks its guid', async () => {
    const to = testLibrary()
    await to.publish('Quay', [
      {
        title: 'Rope & tar',
        link: LINK,
        guid: 'q1',
        date: 1_690_000_000_000,
        html: '<p class="a">Kept.</p>',
      },
    ])
    await to.library.keep(read([GOOGLE]).kept[0])
    expect((await to.rows()).map(({ starred }) => starred)).toEqual([true])
  })
})

describe('YouTube’s subscriptions', () => {
  const ID = `UC${'a'.repeat(22)}`
  const CHANNEL = `http://www.youtube.com/channel/${ID}`
  const CSV = `Kanal-ID,Kanal-URL,Kanaltitel\n${ID},${CHANNEL},"Café, ""Quay"""\n\n`

  it.each([
    ['as Takeout writes them', CSV],
    ['with a mark and CRLF', `\ufeff${CSV.replaceAll('\n', '\r\n')}`],
    ['in Latin-1', Buffer.from(CSV, 'latin1')],
    ['with semicolons', `sep=;\nMine;;\nId;Url;Title\n${ID};${CHANNEL};"Café, ""Quay"""\n;;\n`],
    ['with tabs in UTF-16', Buffer.from(`\ufeff${ID}\t${CHANNEL}\tCafé, "Quay"`, 'utf16le')],
    ['with columns moved', `"Café, ""Quay""",${CHANNEL}`],
    ['with each line in one cell', `"${ID},${CHANNEL},""Café, """"Quay"""""""`],
  ])('are read %s', (_, input) => {
    expect(listed(input)).toEqual([`Café, "Quay"|https://www.youtube.com/feeds/videos.xml?channel_id=${ID}`])
  })

  it('are not taken from the tables about the person’s own channel', () => {
    const own = `UC${'b'.repeat(22)}`
    const configs = `Channel ID,Channel Vanity URL 1 Name\n${own},quay\n`
    const settings = `Kanal-ID,Sichtbarkeit\n${own},Privat\n`
    expect(() => read(configs)).toThrow('neither OPML')
    expect(listed(zip({ 'a.csv': configs, 'b.csv': settings, 'c.csv': CSV }))).toEqual(listed(CSV))
  })

  it('are found in a zip, beside OPML and stars, and other files are named', () => {
    const archive = zip({
      'Takeout/Abos/Abos.csv': CSV,
      'Takeout/comments.csv': `Comment,Channel,Time,Text\nx,${ID},noon,https://a.example/feed`,
      'subscriptions.xml': opml(`<outline text="Quay" xmlUrl="${FEED}"/>`),
      'starred.json': { items: [GOOGLE] },
      '__MACOSX/._starred.json': 'x',
    })
    expect(listed(archive)).toHaveLength(2)
    expect(read(archive)).toMatchObject({ kept: [{ star: true }], ignored: [{ name: 'comments.csv' }] })
  })
})

it.each([
  [
    'comments',
    '<outline isComment="true" text="Old"><outline text="y" xmlUrl="v"/></outline><!-- <outline xmlUrl="w"/> -->',
    [],
  ],
  [
    'includes and links',
    '<outline type="include" text="i" url="https://a.example/l"/><outline type="link" text="l" url="https://a.example/"/>',
    ['i|', 'l|'],
  ],
  [
    'episodes and playlists',
    '<outline text="p"><outline type="podcast-playlist" title="All"/></outline><outline text="x" xmlUrl="u"><outline type="podcast-episode" url="e"/></outline>',
    ['x|u'],
  ],
  [
    'a loose copy of a filed feed',
    '<outline text="x" xmlUrl="u"/><outline text="Music"><outline text="x" xmlUrl="u"/></outline>',
    ['Music|x|u', 'Music|x|u'],
  ],
])('makes no feed of OPML %s', (_, body, entries) => expect(listed(opml(body))).toEqual(entries))

it.each([
  ['other JSON', { title: 'Shopping', items: [{ title: 'Rope' }] }, 'not an export'],
  ['an export cut short', JSON.stringify({ items: [GOOGLE] }).slice(0, -9), 'not valid JSON'],
  ['an export with no stars', { id: STAR, items: [] }, 'no starred articles'],
  ['a table of bookmarks', 'title,url,time_added\nRope,https://a.example/rope,1', 'neither OPML'],
  [
    'a letter',
    'Dear Ann, I thought that you would like to see https://a.example/rope today.',
    'neither OPML',
  ],
  ['a picture', '\x89PNG\r\n\x1a\n\0\0 http://ns.adobe.com/xap/1.0/', 'neither OPML'],
  ['a zip cut short', zip({ 'a.opml': opml('') }).slice(0, 40), 'damaged'],
  ['a workbook', zip({ '[Content_Types].xml': '' }), 'as CSV'],
])('refuses %s', (_, input, message) => expect(refusalOf(() => read(input))).toContain(message))

it('finds nothing in a zip of other things', () =>
  expect(read(zip({ 'a.txt': FEED }))).toEqual({ lists: [], kept: [], ignored: [] }))

it('finds the episode of an old download by its address, or by what is left of it', async () => {
  const { library, publish, idOf } = testLibrary()
  const episode = (title, url) => ({
    title,
    guid: url,
    extra: `<enclosure url="https://cdn.example/${url}" type="audio/mpeg"/>`,
  })
  await publish('Quay', [
    episode('One', '1.mp3?updated=2'),
    episode('Two', 'new/b.mp3'),
    episode('Daily', 'get?id=1'),
    episode('Daily', 'get?id=2'),
  ])
  const downloads = [
    ['Renamed', '1.mp3?updated=1'],
    ['Two', 'a.mp3'],
    ['Daily', 'get?id=0'],
  ].map(([title, url]) => ({ title, url: `https://cdn.example/${url}` }))
  expect(await library.findEpisodes({ downloads })).toEqual([
    { id: await idOf('One'), slot: 0 },
    { id: await idOf('Two'), slot: 0 },
    null,
  ])
})

it.each([
  ['full', 'subscribed="1"', ['Now|u', 'Then|']],
  ['short', '', ['Now|u', 'Then|v']],
])('follows the current podcasts of Overcast’s %s export, in no folder', (_, mark, entries) => {
  const feeds = `<outline overcastId="1" text="Now" xmlUrl="u" ${mark}/><outline overcastId="2" text="Then" xmlUrl="v"/>`
  expect(listed(opml(`<outline text="feeds">${feeds}</outline>`))).toEqual(entries)
})

it('reads NewsBlur’s saved stories, with their tags and feeds', () => {
  const story = {
    id: 'quay-1',
    story_feed_id: 7,
    story_permalink: LINK,
    story_title: 'Rope &amp; tar',
    story_content: '<p>Kept.</p>',
    story_date: '2023-07-22 04:26:40',
    story_tags: ['rigging'],
    user_tags: ['Sea'],
  }
  const item = {
    guid: 'quay-1',
    url: LINK,
    title: 'Rope & tar',
    html: '<p>Kept.</p>',
    published: 1_690_000_000_000,
  }
  const items = [{ ...item, categories: ['rigging'], tags: ['Sea'] }]
  expect(read({ stories: [story] }).kept).toMatchObject([
    { feed: { title: 'quay.example' }, star: true, items },
  ])
  const feeds = { 7: { id: 7, feed_address: FEED, feed_title: 'Quay' } }
  expect(read({ stories: [story], feeds }).kept).toMatchObject([
    { feed: { url: FEED, title: 'Quay' }, items },
  ])
  expect(refusalOf(() => read({ stories: [] }))).toContain('no starred articles')
})

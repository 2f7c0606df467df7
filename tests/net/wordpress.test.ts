import { describe, expect, it } from 'vitest'
import { FetchFailure } from '../../src/net/http/failure.ts'
import { fetchWordPress } from '../../src/net/wordpress/index.ts'

const FEED = 'https://quay.test/feed/'
const failure = (kind) => new FetchFailure(kind, kind)
const site = (home = 'https://quay.test') => JSON.stringify({ name: 'Quay', home })

/** Runs the route against a direct route that gives these answers in turn. */
function run(request, ...answers) {
  const asked = []
  let busy = false
  async function direct(inner) {
    expect(busy).toBe(false)
    busy = true
    const answer = await answers[asked.push(inner) - 1]
    busy = false
    if (answer instanceof Error) throw answer
    return { route: 'direct', url: inner.url, bytes: Buffer.from(answer), etag: '"a"', redirect: 'unknown' }
  }
  const given = typeof request === 'string' ? { url: request } : request
  return { asked, reply: fetchWordPress(direct, given, given.by) }
}

describe('a main feed', () => {
  const FORMS =
    'feed feed/ feed/rss2/ feed/atom/ rss/ ?feed=rss2 index.php?feed=atom index.php/feed/ feed/?utm_source=x'

  describe.each(['https://quay.test/', 'https://quay.test/blog/'])('of a site at %s', (base) => {
    it.each(FORMS.split(' '))('is read from %s', async (form) => {
      const { asked, reply } = run(base + form, site(base.slice(0, -1)), '[]')
      expect(await reply).toMatchObject({ route: 'wordpress', url: base + form })
      expect(asked.map(({ url }) => url.split('&')[0])).toEqual([
        `${base}?rest_route=/`,
        `${base}?rest_route=/wp/v2/posts`,
      ])
    })
  })

  it.each(['http://quay.test', 'https://www.quay.test/'])('belongs to the home %s', async (home) => {
    expect(await run(FEED, site(home), '[]').reply).toMatchObject({ route: 'wordpress', url: FEED })
  })

  it('is read under wp-json when a cache answers the plain form with the front page', async () => {
    const { asked, reply } = run(FEED, failure('blocked'), site(), '[]')
    expect(await reply).toMatchObject({ route: 'wordpress' })
    expect(asked[2].url).toMatch('https://quay.test/wp-json/wp/v2/posts?')
  })

  it('gives the same bytes for the same posts, and others for others', async () => {
    const bytes = async (posts) => (await run(FEED, site(), posts).reply).bytes
    expect(await bytes('[1]')).toEqual(await bytes('[1]'))
    expect(await bytes('[1]')).not.toEqual(await bytes('[2]'))
  })

  it('shares neither validators nor redirects with the API', async () => {
    const { asked, reply } = run({ url: FEED, etag: '"feed"' }, site(), '[]')
    expect(Object.keys(await reply).sort()).toEqual(['bytes', 'contentType', 'route', 'url'])
    expect(asked.map(({ etag }) => etag)).toEqual([undefined, undefined])
  })
})

describe('a narrower feed', () => {
  const CATEGORY = 'categories[terms]=7&categories[include_children]=true'
  const found = (link) => JSON.stringify([{ id: 7, name: 'News', link }])

  it.each([
    ['category/news/feed/', 'categories&slug=news', CATEGORY],
    ['category/port/news/?feed=rss2', 'categories&slug=news', CATEGORY],
    ['?feed=rss2&cat=7', 'categories&include=7', CATEGORY],
    ['?category_name=port/news&feed=atom', 'categories&slug=news', CATEGORY],
    ['index.php/tag/café/feed/atom/', 'tags&slug=caf%C3%A9', 'tags=7'],
    ['feed/?tag=café', 'tags&slug=caf%C3%A9', 'tags=7'],
    ['author/ann/feed/', 'users&slug=ann', 'author=7'],
  ])('is read from /%s', async (path, lookUp, filter) => {
    const { asked, reply } = run(`https://quay.test/${path}`, site(), found(), '[]')
    expect(Buffer.from((await reply).bytes).toString()).toContain('"subject":{"name":"News"}')
    expect(asked[1].url).toContain(`https://quay.test/?rest_route=/wp/v2/${lookUp}&`)
    expect(asked[2].url.endsWith(`&${filter}`)).toBe(true)
  })

  it('is known by its own link where the site has renamed "tag"', async () => {
    const page = 'https://quay.test/topics/news/'
    const other = found('https://quay.test/category/news/')
    const { asked, reply } = run(`${page}feed/`, site(), other, found(page), '[]')
    expect(await reply).toMatchObject({ route: 'wordpress' })
    expect(asked[3].url).toMatch(/&tags=7$/)
  })

  it.each(['[]', '[null]', failure('needs-login')])(
    'stays blocked when its look-up gives %s',
    async (answer) => {
      expect(await run('https://quay.test/author/ann/feed/', site(), answer).reply).toBeUndefined()
    },
  )
})

describe('paging', () => {
  const paged = (...answers) => {
    const isLastPage = async (page) => Buffer.from(page).includes('known')
    return run({ url: FEED, route: 'wordpress', isLastPage }, site(), ...answers)
  }
  const postsOf = async ({ reply }) => JSON.parse(Buffer.from((await reply).bytes)).posts.flat()

  it('goes on to the first known post', async () => {
    const pages = paged('[1]', '[2]', '[3,"known"]', '[4]')
    expect(await postsOf(pages)).toEqual([1, 2, 3, 'known'])
    expect(pages.asked[3].url).toMatch(/&page=3$/)
  })

  it('ends with the last page, and at 20 pages', async () => {
    expect(await postsOf(paged('[1]', failure('unexpected')))).toEqual([1])
    expect(await postsOf(paged(...Array(30).fill('[1]')))).toHaveLength(20)
  })

  it('gives nothing when a later page fails, so that no gap is left behind the first', async () => {
    await expect(paged('[1]', failure('server-error')).reply).rejects.toMatchObject({ kind: 'server-error' })
  })
})

describe('WordPress.com', () => {
  const by = 'wordpress.com'

  it.each([
    [{ url: 'https://quay.wordpress.com/feed/' }, 'quay.wordpress.com'],
    [{ url: FEED, route: by }, 'quay.test'],
  ])('is asked for %j', async (request, host) => {
    const { asked, reply } = run({ ...request, by }, '{"name":"Quay"}', '[]')
    expect(await reply).toMatchObject({ route: by })
    expect(asked[1].url).toContain(`https://public-api.wordpress.com/wp/v2/sites/${host}/posts?`)
  })

  it('hears of no other site', async () => {
    const { asked, reply } = run({ url: FEED, by })
    expect(await reply).toBeUndefined()
    expect(asked).toEqual([])
  })
})

describe('any other address', () => {
  const OTHERS = `feed.xml newsfeed/ ?p=1 comments/feed/ tag/sea,sky/feed/ tag/sea+sky/feed/
    category/news/feed/?tag=sea search/tide/feed/ feed/podcast/ feed/?post_type=event feed/?s=tide feed/?withcomments=1
    ?feed=comments-rss2 ?feed=rss2&cat=-2 ?feed=rss2&cat=2,3 ?feed=rss2&p=1`

  it.each(['', ...OTHERS.split(/\s+/)])('costs no request: /%s', async (path) => {
    const { asked, reply } = run(`https://quay.test/${path}`)
    expect(await reply).toBeUndefined()
    expect(asked).toEqual([])
  })

  it('costs no request when a page is wanted', async () => {
    expect(await run({ url: FEED, expect: 'page' }).reply).toBeUndefined()
  })

  it.each([
    'quay.test/topics/news/feed/',
    'quay.test/tides/feed/',
    'quay.test/2026/?feed=rss2',
    'de.quay.test/feed/',
  ])('is not replaced by all posts, although the API answers there: %s', async (place) => {
    const { asked, reply } = run(
      `https://${place}`,
      site(),
      '[]',
      '[{"id":1,"link":"https://quay.test/tag/tides/"}]',
      '[]',
    )
    expect(await reply).toBeUndefined()
    expect(asked.filter(({ url }) => url.includes('/posts'))).toEqual([])
  })
})

describe('a failure', () => {
  const known = { url: FEED, route: 'wordpress' }

  it.each(['<html>', 'null', '{"home":"/"}', failure('blocked'), failure('denied'), failure('not-found')])(
    'to describe the site means there is no API: %s',
    async (answer) => expect(await run(known, answer, answer).reply).toBeUndefined(),
  )

  it.each(['', '<html>', '{"code":"rest_no_route"}', failure('denied')])(
    'to list posts means the API is closed: %s',
    async (answer) => expect(await run(known, site(), answer).reply).toBeUndefined(),
  )

  describe.each(['offline', 'unreachable', 'timeout', 'rate-limited', 'server-error'])(
    'of kind %s',
    (kind) => {
      const error = failure(kind)

      it('is thrown for a site known to be WordPress', async () => {
        await expect(run(known, error).reply).rejects.toBe(error)
        await expect(run(known, site(), error).reply).rejects.toBe(error)
      })

      it('ends the attempt for any other site, quietly unless the host wants a pause', async () => {
        const { asked, reply } = run(FEED, error)
        expect(await reply.catch((thrown) => thrown)).toBe(kind === 'rate-limited' ? error : undefined)
        expect(asked).toHaveLength(1)
      })
    },
  )

  it('by cancellation is always thrown', async () => {
    const { signal } = new AbortController()
    const { asked, reply } = run({ url: FEED, signal }, failure('cancelled'))
    await expect(reply).rejects.toMatchObject({ kind: 'cancelled' })
    expect(asked[0].signal).toBe(signal)
  })
})

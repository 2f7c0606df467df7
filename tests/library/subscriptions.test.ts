import { describe, expect, it } from 'vitest'
import { testLibrary } from '../support/library.ts'

const subscribe = async (library, url) => (await library.subscribe({ feeds: [{ url }] }))[0]

describe('subscriptions', () => {
  it.each([
    'http://a.example/feed?x=1&y=2',
    'https://www.a.example/feed/?y=2&x=1',
    'https://A.example:443/feed?x=1&utm_source=z&y=2#top',
  ])('notices %s as a feed that it has', async (url) => {
    const { library } = testLibrary()
    await subscribe(library, 'https://a.example/feed?x=1&y=2')
    expect((await subscribe(library, url)).added).toBe(false)
  })

  it.each(['https://a.example/feed?x=2', 'https://a.example/Feed?x=1', 'https://a.example:8443/feed?x=1'])(
    'takes %s as another feed',
    async (url) => {
      const { library } = testLibrary()
      await subscribe(library, 'https://a.example/feed?x=1')
      expect((await subscribe(library, url)).added).toBe(true)
    },
  )

  it('refuses to give a feed the address of another, and changes nothing', async () => {
    const { library, publish } = testLibrary()
    const [harbour, hills] = [await publish('Harbour', []), await publish('Hills', [])]
    const edits = [
      { id: harbour.id, patch: { customTitle: 'Sea' } },
      { id: hills.id, patch: { url: harbour.url } },
    ]
    await expect(library.edit({ edits })).rejects.toThrow('already follow')
    expect((await library.catalog()).feeds.map((feed) => feed.customTitle)).toEqual([undefined, undefined])
  })

  it('moves the default feed URL and rules along with a feed’s address', async () => {
    const { library, publish } = testLibrary()
    const { id, url } = await publish('Harbour', [])
    await library.updateSettings({
      defaultFeedUrl: url,
      rules: [{ query: 'x', action: 'read', scope: { kind: 'feed', url } }],
    })
    const moved = 'https://moved.example/feed'
    await library.edit({ edits: [{ id, patch: { url: moved } }] })
    expect(await library.launch({ welcomeUrl: '' })).toMatchObject({
      defaultFeed: id,
      settings: { defaultFeedUrl: moved, rules: [{ scope: { url: moved } }] },
    })
  })

  it('undoes a removal with articles, marks and the default feed as they were', async () => {
    const { library, publish, mark, titles } = testLibrary()
    const { id, url } = await publish('Harbour', ['Tides'])
    await library.updateSettings({ defaultFeedUrl: url })
    await mark('Tides', 'starred')
    await library.unsubscribe({ ids: [id], step: 'one' })
    expect(await titles()).toEqual([])
    await library.undo({ step: 'one' })
    expect(await titles({ kind: 'starred' })).toEqual(['Tides'])
    expect((await library.launch({ welcomeUrl: '' })).defaultFeed).toBe(id)
  })
})

describe('the welcome feed as the default', () => {
  const welcomeUrl = 'https://app.example/welcome.xml'

  it.each([
    ['gives way to Unread once there are other feeds', false, undefined],
    ['stays if the person saved it', true, 1],
  ])('%s', async (_, saved, defaultFeed) => {
    const { library, publish } = testLibrary()
    expect((await library.launch({ welcomeUrl })).defaultFeed).toBe(1)
    if (saved) await library.updateSettings({ defaultFeedUrl: welcomeUrl })
    await publish('Harbour', [])
    await library.settle()
    expect((await library.launch({ welcomeUrl })).defaultFeed).toBe(defaultFeed)
  })
})

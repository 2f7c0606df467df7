import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { FEEDS, feedsOn, SUBJECTS, suggest } from '../../src/directory/index.ts'
import { SUBJECT_WORDS } from '../../src/directory/subjects.ts'

const titles = (...args) => suggest(...args).map(({ title }) => title)

describe('the directory', () => {
  it('has whole rows, and no address or title twice', () => {
    for (const feed of FEEDS) {
      expect(new URL(feed.url).href).toBe(feed.url)
      expect(feed).toMatchObject({
        url: expect.stringMatching(/^https:/),
        reach: expect.stringMatching(/^(open|wordpress|closed)$/),
        country: expect.stringMatching(/^([A-Z]{2})?$/),
        description: expect.stringMatching(/^.{5,80}$/),
      })
      expect(SUBJECTS).toEqual(expect.arrayContaining(feed.subjects))
    }
    for (const key of ['url', 'title'])
      expect(new Set(FEEDS.map((feed) => feed[key])).size).toBe(FEEDS.length)
  })

  it('offers each subject in the person’s language first, and then in English', () => {
    for (const subject of SUBJECTS) expect(feedsOn(subject, ['sv']).length, subject).toBeGreaterThan(1)
    expect([...new Set(feedsOn('sport', ['pt-BR']).map(({ language }) => language))]).toEqual(['pt', 'en'])
  })
})

describe('suggest', () => {
  it('finds every feed first by its own title', () => {
    expect(FEEDS.filter((feed) => suggest(feed.title, ['en'])[0] !== feed).map(({ title }) => title)).toEqual(
      [],
    )
  })

  it.each([
    ['New York Times', 'The New York Times'],
    ['new york ti', 'The New York Times'],
    ['nyt', 'The New York Times'],
    ['www.nytimes.com', 'The New York Times'],
    ['hackernews', 'Hacker News'],
    ['bbc', 'BBC News'],
    ['guardian football', 'The Guardian: Football'],
    ['suddeutsche', 'Süddeutsche Zeitung'],
    ["l'equipe", 'L’Équipe'],
    ['meduza', 'Медуза'],
    ['朝日', '朝日新聞'],
    ['جزيرة', 'الجزيرة نت'],
    ['Canada news', 'CBC News'],
    ['art', 'Colossal'],
    ['tech news', 'TechCrunch'],
    ['новости науки', 'Naked Science'],
    ['cricket', 'ESPNcricinfo'],
  ])('takes "%s" for %s', (text, title) => expect(titles(text, ['en-US'])[0]).toBe(title))

  it('finds each subject by each of its words, in every language', () => {
    const missed = SUBJECTS.flatMap((subject) =>
      Object.entries(SUBJECT_WORDS[subject]).flatMap(([language, words]) =>
        words
          .split(' ')
          .filter((word) => !suggest(word, [language]).some((feed) => feed.subjects.includes(subject))),
      ),
    )
    expect(missed).toEqual([])
  })

  it('answers in the language of the word, and with the person’s own country first', () => {
    expect(suggest('recetas', ['en'])[0].language).toBe('es')
    expect(suggest('Nachrichten', ['de-AT'], { readsAll: true })[0].country).toBe('AT')
  })

  it('puts first what the device can read', () => {
    expect(suggest('tech', ['en']).map(({ reach }) => reach)).not.toContain('closed')
    expect(titles('tech', ['en'], { readsAll: true })[0]).toBe('Hacker News')
  })

  it.each(['', 'a', '?!', 'zzzz', 'https://www.nytimes.com/', 'me@example.com', 'science.example'])(
    'has nothing for "%s"',
    (text) => expect(suggest(text, ['en'])).toEqual([]),
  )

  it('takes any text and any language tags', () => {
    const holds = (text, tags) => suggest(text, tags).length <= 8
    fc.assert(fc.property(fc.string({ unit: 'binary' }), fc.array(fc.string()), holds), { seed: 1 })
  })
})

import { bareQuery } from '../words/bare.ts'
import { fold } from '../words/fold.ts'
import { hasSpaces, SPACED_LETTER, UNSPACED_LETTER } from '../words/letters.ts'
import { FEEDS, type DirectoryFeed } from './feeds.ts'
import { SUBJECT_WORDS, SUBJECTS, type Subject } from './subjects.ts'

export interface Options {
  /** The device has a way past CORS, so open feeds need not come first. */
  readsAll?: boolean
  limit?: number
}

const WORD = new RegExp(`${SPACED_LETTER}+|${UNSPACED_LETTER}+`, 'gv')
const FILLERS = new Set(
  'the a of on and about blog blogs feed feeds rss der die das le la les el los de do o'.split(' '),
)
const LONGEST_TEXT = 100

function wordsOf(text: string): string[] {
  const words = bareQuery(fold(text), false).match(WORD) ?? []
  const telling = words.filter((word) => !FILLERS.has(word))
  return telling.length > 0 ? telling : words
}

const begins = (typed: string, word: string): boolean =>
  hasSpaces(typed) ? word.startsWith(typed) : word.includes(typed)

/** Two letters begin too many subjects, and a longer word may be another form of one. */
const namesSubject = (typed: string, word: string): boolean =>
  typed === word ||
  (hasSpaces(typed)
    ? (typed.length > 2 && word.startsWith(typed)) ||
      (word.length > 4 && typed.slice(0, -1) === word.slice(0, -1))
    : word.includes(typed) || (word.length > 1 && typed.includes(word)))

const TERMS = SUBJECTS.flatMap((subject) =>
  Object.entries(SUBJECT_WORDS[subject]).flatMap(([language, words]) =>
    wordsOf(words).map((word) => ({ subject, language, word })),
  ),
)

/** "art" is a subject of its own, and so not the start of "artificial". */
function termsFor(typed: string): typeof TERMS {
  const exact = TERMS.filter(({ word }) => word === typed)
  return exact.length > 0 ? exact : TERMS.filter(({ word }) => namesSubject(typed, word))
}

/** "Tech news" asks for technology. */
function withoutNews(words: string[]): string[] {
  const others = words.filter((typed) => !termsFor(typed).some(({ subject }) => subject === 'news'))
  return others.some((typed) => termsFor(typed).length > 0) ? others : words
}

const ENTRIES = FEEDS.map((feed) => ({
  feed,
  host: new URL(feed.url).hostname,
  title: wordsOf(feed.title).join(''),
  names: wordsOf(`${feed.title} ${feed.aliases}`),
  described: wordsOf(feed.description),
}))

function localesOf(tags: readonly string[]): Intl.Locale[] {
  return tags.flatMap((tag) => {
    try {
      return new Intl.Locale(tag).maximize()
    } catch {
      return []
    }
  })
}

const placeIn = (list: string[], item: string): number =>
  list.includes(item) ? list.indexOf(item) : list.length

/** Lower or false is better, and each counts only where those before it are equal. */
type Rank = (number | boolean)[]

const isAbroad = ({ country, subjects }: DirectoryFeed, locales: Intl.Locale[]): boolean =>
  !!country &&
  ['news', 'politics'].includes(subjects[0]!) &&
  !locales.some(({ region }) => region === country)

const isBlocked = ({ reach }: DirectoryFeed, { readsAll }: Options): boolean =>
  !readsAll && reach === 'closed'

function best(ranked: { feed: DirectoryFeed; rank: Rank }[], { limit = 8 }: Options): DirectoryFeed[] {
  return ranked
    .sort((a, b) => a.rank.map((value, at) => Number(value) - Number(b.rank[at])).find(Boolean) ?? 0)
    .slice(0, limit)
    .map(({ feed }) => feed)
}

/** A subject's feeds in these languages, best first, and then those in English. */
export function feedsOn(subject: Subject, tags: readonly string[], options: Options = {}): DirectoryFeed[] {
  const locales = localesOf(tags)
  const languages = [...locales.map(({ language }) => language), 'en']
  const ranked = FEEDS.filter(
    (feed) => feed.subjects.includes(subject) && languages.includes(feed.language),
  ).map((feed) => ({
    feed,
    rank: [
      placeIn(languages, feed.language),
      isAbroad(feed, locales),
      isBlocked(feed, options),
      feed.subjects.indexOf(subject),
    ],
  }))
  return best(ranked, options)
}

/**
 * The feeds that typed text may mean, best first: by name in any language, and by subject, country or description in
 * the person's languages (tags such as `pt-BR`), the text's own, and English. A whole address gets none.
 */
export function suggest(text: string, tags: readonly string[], options: Options = {}): DirectoryFeed[] {
  if (text.length > LONGEST_TEXT || /[/@]/.test(text)) return []
  const words = withoutNews(wordsOf(text))
  const joined = wordsOf(text).join('')
  if (joined.length < (hasSpaces(joined) ? 2 : 1)) return []
  const site = /^(?:www\.)?([\w-]+(?:\.[\w-]+)+)$/.exec(text.trim().toLowerCase())?.[1]
  const terms = words.map(termsFor)
  const locales = localesOf(tags)
  const own = [...locales.map(({ language }) => language), 'en']
  const typedIn = terms.flat().map(({ language }) => language)
  const languages = typedIn.some((language) => own.includes(language)) ? own : [...typedIn, ...own]
  const countries = new Intl.DisplayNames([...locales, 'en'], { type: 'region' })
  // "news" is in many names, and means the subject.
  const isSubject = words.every((typed, at) => terms[at]!.some(({ word }) => word === typed))

  function closeness({ feed, host, title, names, described }: (typeof ENTRIES)[number]): number | undefined {
    const named = (typed: string): boolean => names.some((name) => begins(typed, name))
    const onSubject = (at: number): boolean =>
      terms[at]!.some(({ subject }) => feed.subjects.includes(subject))
    if (title === joined) return 0
    if (site) return `.${host}`.includes(`.${site}`) || title.startsWith(joined) ? 1 : undefined
    const readable = languages.includes(feed.language)
    if (isSubject && readable && words.every((_, at) => onSubject(at))) return 1
    if (words.every(named) || title.startsWith(joined)) {
      if (isSubject) return readable ? 3 : undefined
      return words.every((typed) => names.includes(typed)) ? 1 : 2
    }
    const country = feed.country ? wordsOf(countries.of(feed.country) ?? '') : []
    const inCountry = (typed: string): boolean => country.some((word) => namesSubject(typed, word))
    if (!readable && !words.some(inCountry)) return undefined
    const fits = (typed: string, at: number): boolean => named(typed) || onSubject(at) || inCountry(typed)
    if (words.every(fits)) return 3
    const inDescription = (typed: string): boolean => described.some((word) => namesSubject(typed, word))
    return words.every((typed, at) => fits(typed, at) || inDescription(typed)) ? 4 : undefined
  }

  const ranked = ENTRIES.flatMap((entry) => {
    const close = closeness(entry)
    if (close === undefined) return []
    const { feed } = entry
    const language = placeIn(languages, feed.language)
    // Someone who types a name wants that feed, whatever it takes to read it.
    if (!isSubject && close < 3) return { feed, rank: [close, language] }
    const mainSubject = terms.flat().some(({ subject }) => subject === feed.subjects[0])
    return {
      feed,
      rank: [close, language, isSubject && isAbroad(feed, locales), isBlocked(feed, options), !mainSubject],
    }
  })
  return best(ranked, options)
}

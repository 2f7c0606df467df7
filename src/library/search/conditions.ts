import { fold } from '../../words/fold.ts'
import { Haystack } from '../../words/matches.ts'
import type { Subscription } from '../model.ts'
import { isSince, type LibraryState } from '../reading/state.ts'
import type { Test } from '../reading/views.ts'
import type { StateTerm } from './query.ts'
import { verdictOf, type Judge } from './verdict.ts'

const nameOf = (text: string): string =>
  fold(text)
    .replace(/^"|"$/g, '')
    .replace(/\s*[/›]\s*/g, '/')
    .replace(/\s+/g, ' ')
    .trim()

function remembering<Key>(test: (key: Key) => boolean): (key: Key) => boolean {
  const known = new Map<Key, boolean>()
  return (key) => known.get(key) ?? known.set(key, test(key)).get(key)!
}

function byFeed({ ledger, sources }: LibraryState, test: (feed: Subscription) => boolean): Test {
  const passes = remembering((feed: number) => sources.has(feed) && test(sources.get(feed)!))
  return (id) => passes(ledger.feed(id))
}

/** A folder that has just that name is the one meant: `folder:news` leaves "Newsletters" out, if there is a "News". */
function inFolder(state: LibraryState, { typed, spellings }: Extract<StateTerm, { typed: string }>): Test {
  const wanted = `/${nameOf(typed)}/`
  const isNamed = remembering((path: string) => `/${nameOf(path)}/`.includes(wanted))
  const exists = [...state.feeds.values()].some(({ folder }) => isNamed(folder.join('/')))
  return byFeed(state, ({ folder }) =>
    exists ? isNamed(folder.join('/')) : new Haystack(folder.join('/')).has(spellings),
  )
}

/** Judges a term that needs no text. A mark changed since the search was opened counts either way. */
export function conditionOf(state: LibraryState, term: StateTerm, since = Infinity): Judge {
  const { ledger, marks } = state
  const by =
    (test: Test): Judge =>
    (id) =>
      verdictOf(test(id) !== term.negated)
  const changed = (stamp: number): boolean => isSince(state, Math.abs(stamp), since)

  switch (term.kind) {
    case 'since':
      return by((id) => ledger.time(id) >= term.time)
    case 'folder':
      return by(inFolder(state, term))
    case 'feed':
      return by(
        byFeed(state, ({ title, customTitle = '', url }) =>
          [title, customTitle, url].some((name) => new Haystack(name).has(term.spellings)),
        ),
      )
    case 'flag':
      return (id) => {
        const stamp = marks.stamp(id, term.flag)
        return verdictOf(stamp > 0 !== term.negated || changed(stamp))
      }
    case 'tag': {
      const wanted = nameOf(term.name)
      const isNamed = remembering((tag: string) =>
        term.prefix ? nameOf(tag).startsWith(wanted) : nameOf(tag) === wanted,
      )
      return (id) => {
        const stamps = marks.tagMarks(id).flatMap(([tag, stamp]) => (isNamed(tag) ? stamp : []))
        return verdictOf(stamps.some((stamp) => stamp > 0) !== term.negated || stamps.some(changed))
      }
    }
  }
}

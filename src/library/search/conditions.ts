import { tagField } from '../../model/marks.ts'
import { Haystack } from '../../words/matches.ts'
import type { Subscription } from '../../model/index.ts'
import { plainName } from '../query/lexer.ts'
import type { LibraryState } from '../state/state.ts'
import type { Test } from '../state/views.ts'
import type { StateTerm } from '../query/query.ts'
import { verdictOf, type Judge } from './verdict.ts'

function remembering<Key>(test: (key: Key) => boolean): (key: Key) => boolean {
  const answers = new Map<Key, boolean>()
  return (key) => answers.get(key) ?? answers.set(key, test(key)).get(key)!
}

function byFeed({ timeline, allFeeds }: LibraryState, test: (feed: Subscription) => boolean): Test {
  const passes = remembering((feed: number) => allFeeds.has(feed) && test(allFeeds.get(feed)!))
  return (id) => passes(timeline.feed(id))
}

/** A folder that has just that name is the one meant: `folder:news` leaves "Newsletters" out, if there is a "News". */
function inFolder(state: LibraryState, { typed, spellings }: Extract<StateTerm, { typed: string }>): Test {
  const wanted = `/${plainName(typed)}/`
  const isNamed = remembering((path: string) => `/${plainName(path)}/`.includes(wanted))
  const exists = [...state.feeds.values()].some(({ folder }) => isNamed(folder.join('/')))
  return byFeed(state, ({ folder }) =>
    exists ? isNamed(folder.join('/')) : new Haystack(folder.join('/')).has(spellings),
  )
}

/** Judges a term that needs no text. A mark changed since the search was opened counts either way. */
export function conditionOf(state: LibraryState, term: StateTerm, since = Infinity): Judge {
  const { timeline, marks } = state
  const by =
    (test: Test): Judge =>
    (id) =>
      verdictOf(test(id) !== term.negated)

  switch (term.kind) {
    case 'since':
      return by((id) => timeline.time(id) >= term.time)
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
        return verdictOf(stamp > 0 !== term.negated || marks.changedSince(id, term.flag, stamp, since))
      }
    case 'tag': {
      const wanted = plainName(term.name)
      const isNamed = remembering((tag: string) =>
        term.prefix ? plainName(tag).startsWith(wanted) : plainName(tag) === wanted,
      )
      return (id) => {
        const stamps = marks.tagStamps(id).filter(([tag]) => isNamed(tag))
        const changed = stamps.some(([tag, stamp]) => marks.changedSince(id, tagField(tag), stamp, since))
        return verdictOf(stamps.some(([, stamp]) => stamp > 0) !== term.negated || changed)
      }
    }
  }
}

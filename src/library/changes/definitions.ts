// A rule or saved search is stored as it was written, with the id of each folder, tag and feed that it mentions.
// Settings show it with the names that those have now.
import { findByAddress } from '../../model/address.ts'
import { isSameValue } from '../../model/change.ts'
import type { Definition, Rule, Subscription } from '../../model/index.ts'
import { displayTitle, uidFor, uidsOf } from '../../model/subscription.ts'
import { plainName, tokenise } from '../query/lexer.ts'
import { saveSettings, type LibraryState } from '../state/state.ts'
import { DEFINITIONS } from '../store/kinds.ts'
import { firstId, idsOf, renamed, withParents, type Named } from './names.ts'
import { tagsOfRule } from './tags.ts'

interface Mention {
  /** Its key in `refs`. */
  key: string
  subject: Named | 'feed'
  name: string[]
  /** It is a term of the query, which may give a name in any case, and a folder's without its parents. */
  inQuery?: boolean
}

/** Rewrites each mention for which `rename` gives a name. */
function mapMentions<D extends Definition>(
  definition: D,
  rename: (mention: Mention) => string[] | undefined,
): D {
  let { query } = definition
  const tokens = tokenise(query)
  for (let i = tokens.length - 1; i > 0; i--) {
    const [{ kind, text: subject }, { text, start, end, ...term }] = [tokens[i - 1]!, tokens[i]!]
    if (kind !== 'field' || term.kind !== 'words' || term.starred) continue
    if (subject !== 'folder' && subject !== 'tag' && subject !== 'feed') continue
    const name = subject === 'folder' ? text.split(/[/›]/) : [text]
    const next = rename({ key: `${subject}:${text}`, subject, name, inQuery: true })
    if (next)
      query = `${query.slice(0, start)}"${next.join('/').replace(/["“”»」]/g, ' ')}"${query.slice(end)}`
  }
  if (!('scope' in definition)) return { ...definition, query }

  let { scope, tag } = definition
  if (scope.kind === 'folder')
    scope = { ...scope, path: rename({ key: 'scope', subject: 'folder', name: scope.path }) ?? scope.path }
  if (scope.kind === 'feed')
    scope = { ...scope, url: rename({ key: 'scope', subject: 'feed', name: [scope.url] })?.[0] ?? scope.url }
  const tags = tagsOfRule(tag).map(
    (name) => rename({ key: `adds:${name}`, subject: 'tag', name: [name] })?.[0] ?? name,
  )
  if (!isSameValue(tags, tagsOfRule(tag))) tag = tags.join(', ')
  return { ...definition, query, scope, tag }
}

const endsWith = (path: string[], typed: string[]): boolean =>
  `/${plainName(path.join('/'))}`.endsWith(`/${plainName(typed.join('/'))}`)

const isCalled = (feed: Subscription, typed: string): boolean =>
  [displayTitle(feed), feed.title, feed.url].some((name) => plainName(name) === plainName(typed))

const only = <T>(found: T[]): T | undefined => (found.length === 1 ? found[0] : undefined)

/** With `old`, it was written before any rename that this library knows of. */
function idOf(state: LibraryState, { subject, name, inQuery }: Mention, old: boolean): string | undefined {
  const feeds = [...state.feeds.values()]
  if (subject === 'feed') {
    const feed = inQuery
      ? only(feeds.filter((each) => isCalled(each, name[0]!)))
      : findByAddress(feeds, name[0]!)
    return feed ? uidsOf(feed)[0] : inQuery ? undefined : uidFor(name[0]!)
  }
  const firstNames = old
    ? renamed(state, subject).map(([id]): string[] => JSON.parse(id.replace(/\++$/, '')))
    : []
  const among = (paths: string[][]): string[] | undefined =>
    only(withParents(paths).filter((path) => endsWith(path, name)))
  const whole =
    subject === 'folder' && inQuery ? (among(firstNames) ?? among(feeds.map(({ folder }) => folder))) : name
  return (
    whole &&
    (old && renamed(state, subject).some(([id]) => id === firstId(subject, whole))
      ? firstId(subject, whole)
      : idsOf(state, subject, whole)[0])
  )
}

export function withRefs<D extends Definition>(state: LibraryState, definition: D, old = false): D {
  const refs: Record<string, string | undefined> = {}
  mapMentions(definition, (mention) => void (refs[mention.key] = idOf(state, mention, old)))
  return { ...definition, refs: JSON.parse(JSON.stringify(refs)) }
}

/** A feed whose title others have in theirs is sought by its address. */
function termFor({ feeds }: LibraryState, feed: Subscription): string {
  const title = plainName(displayTitle(feed))
  const namesOf = (other: Subscription): string =>
    plainName([displayTitle(other), other.title, other.url].join(' '))
  const shared = [...feeds.values()].some((other) => other !== feed && namesOf(other).includes(title))
  return shared || !/[\p{L}\p{N}]/u.test(title) ? feed.url : displayTitle(feed)
}

function presentName(
  state: LibraryState,
  { subject, name, inQuery }: Mention,
  id: string,
): string[] | undefined {
  if (subject === 'feed') {
    const feed = [...state.feeds.values()].find((each) => uidsOf(each).includes(id))
    if (!feed || (inQuery && isCalled(feed, name[0]!))) return undefined
    return [inQuery ? termFor(state, feed) : feed.url]
  }
  const [now] = state.definitions[`${subject}:${id}`] ?? []
  if (!Array.isArray(now) || (inQuery && endsWith(now, name))) return undefined
  return inQuery ? now.slice(-name.length) : now
}

/** The rules or saved searches that exist, by id, as they read now. The one changed last comes last. */
export function presented<D extends Definition>(
  state: LibraryState,
  subject: 'rule' | 'search',
): Map<string, D> {
  const live = Object.entries(state.definitions).filter(
    ([key, [value]]) => value && key.startsWith(`${subject}:`),
  )
  return new Map(
    live
      .sort(([, a], [, b]) => a[1] - b[1])
      .map(([key, [value]]) => {
        const { refs = {}, ...written } = value as Definition
        const rename = (mention: Mention): string[] | undefined =>
          Object.hasOwn(refs, mention.key) ? presentName(state, mention, refs[mention.key]!) : undefined
        return [key.slice(subject.length + 1), mapMentions(written as D, rename)]
      }),
  )
}

/** Gives ids to what older formats wrote without them. It must be called before what they mention is renamed. */
export function addMissingRefs(state: LibraryState): void {
  for (const entry of Object.values(state.definitions)) {
    if (!entry[0] || Array.isArray(entry[0]) || entry[0].refs) continue
    entry[0] = withRefs(state, entry[0], true)
    state.records.put(DEFINITIONS, 0, state.definitions)
  }
}

export function presentDefinitions(state: LibraryState): void {
  addMissingRefs(state)
  const rules = [...presented<Rule>(state, 'rule').values()].sort(
    (a, b) => a.addedAt! - b.addedAt! || (a.id! < b.id! ? -1 : 1),
  )
  const searches = [...new Set([...presented(state, 'search').values()].map(({ query }) => query))]
  const { settings } = state
  if (!isSameValue([rules, searches], [settings.rules, settings.searches]))
    saveSettings(state, { rules, searches })
}

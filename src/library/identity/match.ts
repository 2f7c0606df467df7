import { group } from '../../model/group.ts'
import { pairCopies } from './server-copies.ts'
import type { Fingerprint, Row, SeenItem } from '../../model/index.ts'
import { bodyPages, rowPages } from '../store/pages.ts'
import type { Records } from '../store/records.ts'
import { weigh, type Field, type Version } from './evidence.ts'
import { closeness, isSameArticle } from './verdict.ts'

type Matches = (SeenItem | undefined)[]

/** Of the old articles that share a part with an item, only the latest few are weighed. */
const MOST_WEIGHED = 4

/** What makes a match certain with no text read, the surest first. */
const CERTAIN: ((fingerprint: Fingerprint) => string | false)[] = [
  ({ url, title, html, published }) => !!(url || title || html) && `${published} ${url} ${title} ${html}`,
  ({ id, url, title, published }) => `${id} ${published} ${url} ${title}`,
]

export const isUnedited = (a: Fingerprint, b: Fingerprint): boolean =>
  a.url === b.url && a.title === b.title && a.html === b.html && a.published === b.published

/** The one matcher. For each item, the entry that is the same article, if any. None is given out twice, nor one that is `spent`. */
export async function matchItems(
  records: Records,
  seen: readonly SeenItem[],
  items: readonly Version[],
  spent: (entry: SeenItem) => boolean = () => false,
): Promise<Matches> {
  const taken = new Set(seen.filter(spent))
  if (taken.size === seen.length) return items.map(() => undefined)
  const matches: Matches = []
  const take = (index: number, entry?: SeenItem): void => {
    matches[index] = entry
    if (entry) taken.add(entry)
  }
  const byId = group(seen, ({ id }) => id)
  items.forEach(({ fingerprint }, i) =>
    take(
      i,
      byId.get(fingerprint.id)?.find((entry) => !taken.has(entry) && isUnedited(entry, fingerprint)),
    ),
  )

  const open = (): number[] =>
    taken.size < seen.length ? matches.flatMap((entry, i) => (entry ? [] : i)) : []
  for (const keyOf of CERTAIN) {
    const indexes = open()
    const free = group(indexes.length > 0 ? seen : [], (entry) => !taken.has(entry) && keyOf(entry))
    for (const i of indexes) take(i, free.get(keyOf(items[i]!.fingerprint) || '')?.pop())
  }
  if (
    open().length > 0 &&
    (seen.some(isServerCopy) || items.some((item) => isServerCopy(item.fingerprint)))
  ) {
    const allowed = (our: number, their: number): boolean =>
      !matches[their] &&
      !taken.has(seen[our]!) &&
      (isServerCopy(seen[our]!) || isServerCopy(items[their]!.fingerprint))
    const free = seen.filter((entry) => !taken.has(entry))
    const rows = await rowsAlike(
      records,
      free,
      open().map((i) => items[i]!),
    )
    const ours = seen.map((fingerprint) => ({ fingerprint, row: rows.get(fingerprint) }))
    for (const [their, our] of pairCopies(ours, items, allowed)) take(their, seen[our])
  }
  if (open().length > 0) {
    const pairs = candidates(
      seen.filter((entry) => !taken.has(entry)),
      items,
      matches,
    )
    for (const { index, entry } of await ranked(records, seen, items, pairs)) {
      if (!matches[index] && !taken.has(entry)) take(index, entry)
    }
  }
  return matches
}

const isServerCopy = ({ relayed }: Fingerprint): boolean => !!relayed

/** The rows of the articles that have the title or the date of an item, for their links. */
async function rowsAlike(
  records: Records,
  free: SeenItem[],
  items: Version[],
): Promise<Map<SeenItem, Row | undefined>> {
  const cluesOf = ({ title, published }: Fingerprint): number[] => [title, Math.floor(published / 1000)]
  const clues = new Set(items.flatMap(({ fingerprint }) => cluesOf(fingerprint)))
  const alike = free.filter(
    (entry) => entry.article && cluesOf(entry).some((clue) => clue && clues.has(clue)),
  )
  const rows = await rowPages.read(
    records,
    alike.map(({ article }) => article),
  )
  return new Map(alike.map((entry, i) => [entry, rows[i]]))
}

interface Pair {
  index: number
  entry: SeenItem
}

const PARTS: ((fingerprint: Fingerprint) => number)[] = [
  ({ id }) => id,
  ({ id, stem = id }) => stem,
  ({ url }) => url,
  ({ title }) => title,
  ({ html }) => html,
]

/** Gives what finds, for each part of a fingerprint, the entries that have it too. */
export function byParts(seen: SeenItem[]): (fingerprint: Fingerprint) => SeenItem[][] {
  const indexes = PARTS.map((partOf) => group(seen, (entry) => partOf(entry) || false))
  return (fingerprint) => PARTS.map((partOf, i) => indexes[i]!.get(partOf(fingerprint)) ?? [])
}

/** Pairs each unmatched item with the old articles that it could be. Most new items have none. */
function candidates(free: SeenItem[], items: readonly Version[], matches: Matches): Pair[] {
  const sharingParts = byParts(free)
  const byDate = group(free, ({ published }) => published || false)
  // An article may be back with every part changed a little. That is worth a look unless the feed has
  // simply moved on: the missing article was its oldest, and the new item is its newest.
  const dates = matches.flatMap((entry) => entry?.published ?? []).sort((a, b) => a - b)
  const missing = free.filter(({ gone }) => !gone)
  const fromAmongThem = missing.filter(({ published }) => published >= (dates[0] ?? 0))

  return items.flatMap(({ fingerprint }, index) => {
    if (matches[index]) return []
    const groups = [...sharingParts(fingerprint), byDate.get(fingerprint.published)]
    const suspects = fingerprint.published <= (dates.at(-1) ?? 0) ? missing : fromAmongThem
    if (suspects.length <= MOST_WEIGHED) groups.push(suspects)
    return [...new Set(groups.flatMap((entries) => entries?.slice(-MOST_WEIGHED) ?? []))].map((entry) => ({
      index,
      entry,
    }))
  })
}

/** The pairs that are one article, the closest first. */
async function ranked(
  records: Records,
  seen: readonly SeenItem[],
  items: readonly Version[],
  pairs: Pair[],
): Promise<Pair[]> {
  if (pairs.length === 0) return []
  const ids = pairs.map(({ entry }) => entry.article)
  const [rows, bodies] = await Promise.all([rowPages.read(records, ids), bodyPages.read(records, ids)])
  const isCommon = commonParts(
    seen,
    items.map(({ fingerprint }) => fingerprint),
  )
  return pairs
    .flatMap((pair, i) => {
      const evidence = weigh(
        { fingerprint: pair.entry, row: rows[i], body: bodies[i] },
        items[pair.index]!,
        isCommon,
      )
      return isSameArticle(evidence) ? { ...pair, score: closeness(evidence) } : []
    })
    .sort((a, b) => b.score - a.score)
}

/** Tells the parts that several articles of one list have. */
export function commonParts(...lists: (readonly Fingerprint[])[]): (field: Field, hash: number) => boolean {
  const groups = new Map<Field, Map<number, Fingerprint[]>[]>()
  return (field, hash) => {
    if (!groups.has(field))
      groups.set(
        field,
        lists.map((list) => group(list, (fingerprint) => fingerprint[field] || false)),
      )
    return groups.get(field)!.some((byHash) => (byHash.get(hash)?.length ?? 0) > 1)
  }
}

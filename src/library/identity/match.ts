import { group } from '../group.ts'
import { matchRelayed } from '../outbox/relayed.ts'
import type { Fingerprint, Known } from '../storage/kinds.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import type { Records } from '../storage/records.ts'
import { weigh, type Field, type Version } from './evidence.ts'
import { closeness, isSameStory } from './verdict.ts'

type Matches = (Known | undefined)[]

/** Of the old stories that share a part with an item, only the latest few are weighed. */
const MOST_WEIGHED = 4

/** What makes a match certain with no text read, the surest first. */
const CERTAIN: ((print: Fingerprint) => string | false)[] = [
  ({ url, title, html, published }) => !!(url || title || html) && `${published} ${url} ${title} ${html}`,
  ({ id, url, title, published }) => `${id} ${published} ${url} ${title}`,
]

export const isUnedited = (a: Fingerprint, b: Fingerprint): boolean =>
  a.url === b.url && a.title === b.title && a.html === b.html && a.published === b.published

/** For each item, the known entry that is the same story, if any. No entry is given out twice, nor one that is `spent`. */
export async function matchItems(
  records: Records,
  known: readonly Known[],
  items: readonly Version[],
  spent: (entry: Known) => boolean = () => false,
): Promise<Matches> {
  if (known.length === 0) return items.map(() => undefined)
  const taken = new Set(known.filter(spent))
  const matches: Matches = []
  const take = (index: number, entry?: Known): void => {
    matches[index] = entry
    if (entry) taken.add(entry)
  }
  const byId = group(known, ({ id }) => id)
  items.forEach(({ print }, i) =>
    take(
      i,
      byId.get(print.id)?.find((entry) => !taken.has(entry) && isUnedited(entry, print)),
    ),
  )

  const open = (): number[] =>
    taken.size < known.length ? matches.flatMap((entry, i) => (entry ? [] : i)) : []
  for (const keyOf of CERTAIN) {
    const indexes = open()
    const free = group(indexes.length > 0 ? known : [], (entry) => !taken.has(entry) && keyOf(entry))
    for (const i of indexes) take(i, free.get(keyOf(items[i]!.print) || '')?.pop())
  }
  if (open().length > 0) {
    const pairs = candidates(
      known.filter((entry) => !taken.has(entry)),
      items,
      matches,
    )
    for (const { index, entry } of await ranked(records, known, items, pairs)) {
      if (!matches[index] && !taken.has(entry)) take(index, entry)
    }
  }
  matchRelayed(
    known.filter((entry) => !spent(entry)),
    items,
    matches,
  )
  return matches
}

interface Pair {
  index: number
  entry: Known
}

/** Pairs each unmatched item with the old stories that it could be. Most new items have none. */
function candidates(free: Known[], items: readonly Version[], matches: Matches): Pair[] {
  const partsOf = ({ id, stem = id, url, title, html }: Fingerprint): number[] => [id, stem, url, title, html]
  const byPart = partsOf(items[0]!.print).map((_, part) =>
    group(free, (entry) => partsOf(entry)[part] || false),
  )
  const byDate = group(free, ({ published }) => published || false)
  // A story may be back with every part changed a little. That is worth a look unless the feed has
  // simply moved on: the missing story was its oldest, and the new item is its newest.
  const dates = matches.flatMap((entry) => entry?.published ?? []).sort((a, b) => a - b)
  const missing = free.filter(({ gone }) => !gone)
  const fromAmongThem = missing.filter(({ published }) => published >= (dates[0] ?? 0))

  return items.flatMap(({ print }, index) => {
    if (matches[index]) return []
    const groups = [
      ...partsOf(print).map((hash, part) => byPart[part]!.get(hash)),
      byDate.get(print.published),
    ]
    const suspects = print.published <= (dates.at(-1) ?? 0) ? missing : fromAmongThem
    if (suspects.length <= MOST_WEIGHED) groups.push(suspects)
    return [...new Set(groups.flatMap((entries) => entries?.slice(-MOST_WEIGHED) ?? []))].map((entry) => ({
      index,
      entry,
    }))
  })
}

/** The pairs that are one story, the closest first. */
async function ranked(
  records: Records,
  known: readonly Known[],
  items: readonly Version[],
  pairs: Pair[],
): Promise<Pair[]> {
  if (pairs.length === 0) return []
  const ids = pairs.map(({ entry }) => entry.article)
  const [rows, bodies] = await Promise.all([rowPages.read(records, ids), bodyPages.read(records, ids)])
  const isCommon = commonParts(
    known,
    items.map(({ print }) => print),
  )
  return pairs
    .flatMap((pair, i) => {
      const evidence = weigh(
        { print: pair.entry, row: rows[i], body: bodies[i] },
        items[pair.index]!,
        isCommon,
      )
      return isSameStory(evidence) ? { ...pair, score: closeness(evidence) } : []
    })
    .sort((a, b) => b.score - a.score)
}

/** Tells the parts that several stories of one list have. */
export function commonParts(...lists: (readonly Fingerprint[])[]): (field: Field, hash: number) => boolean {
  const groups = new Map<Field, Map<number, Fingerprint[]>[]>()
  return (field, hash) => {
    if (!groups.has(field))
      groups.set(
        field,
        lists.map((list) => group(list, (print) => print[field] || false)),
      )
    return groups.get(field)!.some((byHash) => (byHash.get(hash)?.length ?? 0) > 1)
  }
}

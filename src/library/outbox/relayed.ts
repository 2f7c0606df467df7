// A feed server passes on no guid, rewrites the body, and may change the link, title and date. So its
// copy of a story is recognised by whatever is left.
import { group } from '../group.ts'
import { hashText } from '../hash.ts'
import type { Fingerprint } from '../storage/kinds.ts'

/** Begins the item id of an article that came through a server. */
export const RELAYED = 'relayed:'

export interface Copy {
  print: Pick<Fingerprint, 'url' | 'title' | 'html' | 'published'>
  /** Where it is at hand, its link can be tried without parameters too. */
  row?: { url?: string }
}

interface Traits {
  link: number
  bareLink: number
  title: number
  html: number
  second: number
}

interface Test {
  key(traits: Traits): string | number
  /** The key proves nothing unless just one story on each side has it, and this holds of the two. */
  alone?(a: Traits, b: Traits): boolean
}

const either = (a: Traits, b: Traits, trait: keyof Traits): boolean => !a[trait] || !b[trait]

/** The surest first. Servers give an undated story its arrival, and make up a missing title or link. */
const TESTS: Test[] = [
  { key: ({ link, title, second }) => link && title && second && `${link} ${title} ${second}` },
  { key: ({ bareLink, title, second }) => bareLink && title && second && `${bareLink} ${title} ${second}` },
  { key: ({ link, second }) => link && second && `${link} ${second}`, alone: () => true },
  { key: ({ title, second }) => title && second && `${title} ${second}`, alone: () => true },
  {
    key: ({ html, second }) => html && second && `${html} ${second}`,
    alone: (a, b) => either(a, b, 'title'),
  },
  {
    key: ({ bareLink, second }) => bareLink && second && `${bareLink} ${second}`,
    alone: (a, b) => either(a, b, 'title'),
  },
  { key: ({ link, title }) => link && title && `${link} ${title}`, alone: () => true },
  { key: ({ bareLink, title }) => bareLink && title && `${bareLink} ${title}`, alone: () => true },
  { key: ({ link }) => link, alone: (a, b) => either(a, b, 'second') },
  { key: ({ title }) => title, alone: (a, b) => either(a, b, 'second') && either(a, b, 'link') },
  { key: ({ html }) => html, alone: (a, b) => either(a, b, 'second') && either(a, b, 'link') },
  { key: ({ second }) => second, alone: (a, b) => either(a, b, 'title') && either(a, b, 'link') },
]

function traitsOf({ print: { url, title, html, published }, row }: Copy): Traits {
  const bareLink = row?.url ? hashText(row.url.replace(/^https?:|[?#].*/g, '')) : url
  return { link: url, bareLink, title, html, second: Math.floor(published / 1000) }
}

const indexBy = (all: Traits[], { key }: Test): Map<string | number, number[]> =>
  group(all.keys(), (index) => key(all[index]!) || false)

/** Pairs copies of one story, each at most once: a map from indexes of `theirs` to indexes of `ours`. */
export function pairCopies(
  ours: readonly Copy[],
  theirs: readonly Copy[],
  allowed: (our: number, their: number) => boolean,
): Map<number, number> {
  const [here, there] = [ours.map(traitsOf), theirs.map(traitsOf)]
  const pairs = new Map<number, number>()
  const taken = new Set<number>()
  for (const test of TESTS) {
    const candidates = indexBy(here, test)
    for (const [key, copies] of indexBy(there, test)) {
      const alike = candidates.get(key) ?? []
      if (test.alone) {
        if (alike.length !== 1 || copies.length !== 1) continue
        if (!test.alone(here[alike[0]!]!, there[copies[0]!]!)) continue
      }
      for (const their of copies) {
        const our = pairs.has(their) ? undefined : alike.find((i) => !taken.has(i) && allowed(i, their))
        if (our === undefined) continue
        pairs.set(their, our)
        taken.add(our)
      }
    }
  }
  return pairs
}

type Print = Copy['print'] & { relayed?: true }

/** Fills the gaps in `matches` where one of the two copies came through a server. */
export function matchRelayed<Entry extends Print>(
  known: readonly Entry[],
  incoming: readonly (Copy & { print: Print })[],
  matches: (Entry | undefined)[],
): void {
  if (!known.some(({ relayed }) => relayed) && !incoming.some(({ print }) => print.relayed)) return
  const taken = new Set(matches)
  const pairs = pairCopies(
    known.map((print) => ({ print })),
    incoming,
    (our, their) =>
      !matches[their] && !taken.has(known[our]) && !!(known[our]!.relayed || incoming[their]!.print.relayed),
  )
  for (const [their, our] of pairs) matches[their] = known[our]
}

// A feed server passes on no guid, rewrites the body, and may change the link, title and date. So its
// copy of an article is recognised by whatever is left.
import { group } from '../../model/group.ts'
import { hashText } from '../../model/hash.ts'
import type { Fingerprint } from '../../model/index.ts'

export interface Copy {
  fingerprint: Pick<Fingerprint, 'url' | 'title' | 'html' | 'published'>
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
  /** The key proves nothing unless just one article on each side has it, and this holds of the two. */
  alone?(a: Traits, b: Traits): boolean
}

const either = (a: Traits, b: Traits, trait: keyof Traits): boolean => !a[trait] || !b[trait]

/** A forecast or a bulletin has the link and title of the last one, but another date and text. */
const isNoSequel = (a: Traits, b: Traits): boolean => either(a, b, 'second') || a.html === b.html

/** The surest first. Servers give an undated article its arrival, and make up a missing title or link. */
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
  { key: ({ link, title }) => link && title && `${link} ${title}`, alone: isNoSequel },
  { key: ({ bareLink, title }) => bareLink && title && `${bareLink} ${title}`, alone: isNoSequel },
  { key: ({ link }) => link, alone: (a, b) => either(a, b, 'second') },
  { key: ({ title }) => title, alone: (a, b) => either(a, b, 'second') && either(a, b, 'link') },
  { key: ({ html }) => html, alone: (a, b) => either(a, b, 'second') && either(a, b, 'link') },
  { key: ({ second }) => second, alone: (a, b) => either(a, b, 'title') && either(a, b, 'link') },
]

function traitsOf({ fingerprint: { url, title, html, published }, row }: Copy): Traits {
  const bareLink = row?.url ? hashText(row.url.replace(/^https?:|[?#].*/g, '')) : url
  return { link: url, bareLink, title, html, second: Math.floor(published / 1000) }
}

const indexBy = (all: Traits[], { key }: Test): Map<string | number, number[]> =>
  group(all.keys(), (index) => key(all[index]!) || false)

/** Pairs copies of one article, each at most once: a map from indexes of `theirs` to indexes of `ours`. */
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

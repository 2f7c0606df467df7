import { linksOf, similarityOf, type Link } from './links.ts'
import { atOnce, inSlices, type Steps } from './steps.ts'
import { vectorsOf, type Story, type Vector } from './vectors.ts'

export type { Story }

/** The similarity at which two stories start a topic. */
const TO_START = 0.33
/** The average similarity at which others join it. */
const TO_JOIN = 0.23
/** A large group is judged by this many of its stories. */
const SAMPLE = 8

function sampleOf(group: number[], vectors: Vector[]): Vector[] {
  const sample: Vector[] = []
  const step = Math.max(1, group.length / SAMPLE)
  for (let at = 0; at < group.length; at += step) sample.push(vectors[group[Math.floor(at)]!]!)
  return sample
}

function averageSimilarity(ones: Vector[], others: Vector[]): number {
  let sum = 0
  let pairs = 0
  for (const a of ones) {
    for (const b of others) {
      // A feed's stories share its habits of speech, so they do not vouch for each other.
      if (a.feed === b.feed) continue
      sum += similarityOf(a, b)
      pairs++
    }
  }
  return pairs && sum / pairs
}

const feedsIn = (group: Story[]): number => new Set(group.map(({ feed }) => feed)).size

/**
 * The topics that two or more feeds cover, the most covered first. Each lists the indexes of its stories in
 * ascending order, and no story is in two.
 */
export const groupByTopic = (stories: readonly Story[]): number[][] => atOnce(grouping(stories))

/** The same, for a thread that has other calls to answer meanwhile. */
export const groupByTopicInSlices = (stories: readonly Story[]): Promise<number[][]> =>
  inSlices(grouping(stories))

function* grouping(stories: readonly Story[]): Steps<number[][]> {
  const { vectors, worth } = yield* vectorsOf(stories)
  const groupOf = vectors.map((_, place) => [place])
  /** For two groups that were found unlike, by their first stories: their size together at that time. */
  const unlike = new Map<number, number>()
  function alike(small: number[], large: number[]): boolean {
    const [pair, size] = [small[0]! * vectors.length + large[0]!, small.length + large.length]
    // A few more stories hardly move the average.
    if (size < (unlike.get(pair) ?? 0) * 1.2) return false
    unlike.set(pair, size)
    return averageSimilarity(sampleOf(small, vectors), sampleOf(large, vectors)) >= TO_JOIN
  }
  function follow({ a, b, similarity, words }: Link): void {
    const [one, other] = [groupOf[a]!, groupOf[b]!]
    if (one === other) return
    const [small, large] = one.length < other.length ? [one, other] : [other, one]
    if (large.length === 1 ? words < 2 || similarity < TO_START : !alike(small, large)) return
    for (const place of small) {
      large.push(place)
      groupOf[place] = large
    }
  }
  const links = yield* linksOf(vectors, worth, TO_JOIN)
  // Twice, as a link that was too weak to start a topic may add to one that has started since.
  for (const link of [...links, ...links]) {
    follow(link)
    yield
  }
  return [...new Set(groupOf)]
    .filter((group) => group.length > 1)
    .map((group) => group.map((place) => vectors[place]!.index).sort((a, b) => a - b))
    .map((indexes) => ({ indexes, feeds: feedsIn(indexes.map((index) => stories[index]!)) }))
    .sort((x, y) => y.feeds - x.feeds || y.indexes.length - x.indexes.length || x.indexes[0]! - y.indexes[0]!)
    .map(({ indexes }) => indexes)
}

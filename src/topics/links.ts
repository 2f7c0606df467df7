import type { Steps } from './steps.ts'
import type { Vector } from './vectors.ts'

const HOUR = 3_600_000
/** Stories further apart are about different events, whatever their words. */
const WINDOW = 72 * HOUR
/** Within the window, likeness fades over about a day, down to this share. */
const LEAST_NEARNESS = 0.4
const FADING = 24 * HOUR
/** Or else a title of one word would gather every story that has the word. */
const MOST_FOR_ONE_TERM = 0.25
/** These two bound the work for one story, which keeps the whole linear. */
const STORIES_PER_TERM = 16
const LINKS_PER_STORY = 4

/** Two stories of different feeds that may be on one topic, by their places among the vectors. */
export interface Link {
  a: number
  b: number
  similarity: number
  /** How many words they share. */
  words: number
}

const nearness = (gap: number): number =>
  gap > WINDOW ? 0 : LEAST_NEARNESS + (1 - LEAST_NEARNESS) * Math.exp(-gap / FADING)

/** The cosine of two stories, lessened by the time between them. */
export function similarityOf(a: Vector, b: Vector): number {
  let sum = 0
  let largest = 0
  for (let i = 0, j = 0; i < a.terms.length && j < b.terms.length;) {
    const order = a.terms[i]! - b.terms[j]!
    if (order === 0) {
      const product = a.weights[i]! * b.weights[j]!
      sum += product
      largest = Math.max(largest, product)
    }
    if (order <= 0) i++
    if (order >= 0) j++
  }
  return sum && (sum - Math.max(0, largest - MOST_FOR_ONE_TERM)) * nearness(Math.abs(a.time - b.time))
}

/** Each story's links to the earlier ones that are most like it, strongest first. */
export function* linksOf(vectors: Vector[], worth: number[], least: number): Steps<Link[]> {
  const postings = worth.map(() => ({ stories: [] as number[], weights: [] as number[] }))
  const cosines = new Float64Array(vectors.length)
  const words = new Float64Array(vectors.length)
  const links: Link[] = []
  let oldest = 0
  for (const [a, vector] of vectors.entries()) {
    while (vector.time - vectors[oldest]!.time > WINDOW) oldest++
    const met: number[] = []
    vector.terms.forEach((term, place) => {
      const { stories, weights } = postings[term]!
      const weight = vector.weights[place]!
      const last = Math.max(0, stories.length - STORIES_PER_TERM)
      for (let at = stories.length - 1; at >= last && stories[at]! >= oldest; at--) {
        const b = stories[at]!
        if (words[b] === 0) met.push(b)
        cosines[b]! += weight * weights[at]!
        words[b]! += worth[term]!
      }
      stories.push(a)
      weights.push(weight)
    })
    const best: Link[] = []
    for (const b of met) {
      const other = vectors[b]!
      const toBeat = best[LINKS_PER_STORY - 1]?.similarity ?? least
      if (cosines[b]! > toBeat && other.feed !== vector.feed) {
        const similarity = cosines[b]! * nearness(vector.time - other.time)
        if (similarity > toBeat) {
          let at = Math.min(best.length, LINKS_PER_STORY - 1)
          for (; at > 0 && best[at - 1]!.similarity < similarity; at--) best[at] = best[at - 1]!
          best[at] = { a, b, similarity, words: words[b]! }
        }
      }
      cosines[b] = words[b] = 0
    }
    // So far the similarity was an estimate, from the lists' recent ends.
    for (const link of best) links.push({ ...link, similarity: similarityOf(vector, vectors[link.b]!) })
    yield
  }
  return links.sort((x, y) => y.similarity - x.similarity)
}

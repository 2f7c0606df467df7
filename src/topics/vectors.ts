import type { Steps } from './steps.ts'
import { Vocabulary } from './terms.ts'

export interface Story {
  title: string
  excerpt?: string
  feed: string
  time: number
}

/** A story as TF-IDF weights of length 1. Terms that no other story has count in the length, and are left out. */
export interface Vector {
  /** The story's place in the caller's list. */
  index: number
  feed: string
  time: number
  /** Ascending. */
  terms: number[]
  weights: number[]
}

const TITLE_LENGTH = 200
const EXCERPT_LENGTH = 200
/** A word of the excerpt, beside one of the title. */
const EXCERPT_WEIGHT = 0.35
const BOILERPLATE_WEIGHT = 0.25
/** A word that no other story has is mostly the writer's own choice, and tells little against a match. */
const UNSHARED_WEIGHT = 0.5
/** Rarity is judged as if among this many more stories, so that among three a shared word still counts. */
const UNSEEN_STORIES = 100
/** Past this, a word is no rarer: or else in a long list every misspelling would outweigh the subject. */
const RAREST = 1 / 300

/** The terms of a story, each with the weight of the place where it stands. */
type Bag = Map<number, number>

function bagOf({ title, excerpt = '' }: Story, vocabulary: Vocabulary): Bag {
  const bag: Bag = new Map()
  for (const term of vocabulary.termsOf(excerpt.slice(0, EXCERPT_LENGTH))) bag.set(term, EXCERPT_WEIGHT)
  for (const term of vocabulary.termsOf(title.slice(0, TITLE_LENGTH))) bag.set(term, 1)
  return bag
}

/** Lightens what a feed says again and again: its name, a series' title, a standing footer. */
function lightenBoilerplate(bags: Bag[], counts: Uint32Array): void {
  const often = Math.max(4, bags.length * 0.25)
  if (bags.length < often) return
  const used: number[] = []
  for (const bag of bags) for (const term of bag.keys()) if (counts[term]!++ === 0) used.push(term)
  for (const bag of bags)
    for (const [term, weight] of bag) if (counts[term]! >= often) bag.set(term, weight * BOILERPLATE_WEIGHT)
  for (const term of used) counts[term] = 0
}

/** The stories' vectors, oldest first, and what each term is worth alone. */
export function* vectorsOf(stories: readonly Story[]): Steps<{ vectors: Vector[]; worth: number[] }> {
  const vocabulary = new Vocabulary()
  const bags: Bag[] = []
  for (const story of stories) {
    bags.push(bagOf(story, vocabulary))
    yield
  }
  const { worth } = vocabulary
  const counts = new Uint32Array(worth.length)
  const byFeed = new Map<string, Bag[]>()
  stories.forEach(({ feed }, i) => byFeed.get(feed)?.push(bags[i]!) ?? byFeed.set(feed, [bags[i]!]))
  for (const ofFeed of byFeed.values()) {
    lightenBoilerplate(ofFeed, counts)
    yield
  }

  for (const bag of bags) for (const term of bag.keys()) counts[term]!++
  const rarity = worth.map(
    (value, term) => -value * Math.log(Math.max(RAREST, counts[term]! / (stories.length + UNSEEN_STORIES))),
  )
  const vectors: Vector[] = []
  for (const [index, { feed, time }] of stories.entries()) {
    const bag = bags[index]!
    const terms: number[] = []
    let squares = 0
    bag.forEach((place, term) => {
      const shared = counts[term]! > 1
      squares += (place * rarity[term]! * (shared ? 1 : UNSHARED_WEIGHT)) ** 2
      if (shared) terms.push(term)
    })
    terms.sort((a, b) => a - b)
    const weights = terms.map((term) => (bag.get(term)! * rarity[term]!) / Math.sqrt(squares))
    vectors.push({ index, feed, time, terms, weights })
    yield
  }
  return {
    vectors: vectors.filter(({ time }) => Number.isFinite(time)).sort((a, b) => a.time - b.time),
    worth,
  }
}

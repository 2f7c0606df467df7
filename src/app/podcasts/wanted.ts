/** What the player is asked to hold. Without `url` it is the article's first episode, or its text if it has none. */
export interface Wanted {
  id: number
  url?: string
  /** Its text, even if it has an episode. */
  aloud?: boolean
  /** Start at once. */
  play?: boolean
  /** The queue came to it by itself, and goes on if it cannot be played. */
  inTurn?: boolean
}

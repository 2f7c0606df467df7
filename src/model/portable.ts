// A library's contents as they leave it, for a backup or another device.
import type { Body, Fingerprint, Row } from './article.ts'
import type { ArticleMarks, SeenItem } from './marks.ts'
import type { Subscription } from './subscription.ts'

/** An article's marks without its text. */
export type Tombstone = Omit<SeenItem, 'article' | 'gone'>

/** Its `id` only ties it to the articles in the same file. */
export interface PortableFeed extends Omit<Subscription, 'login' | 'server' | 'carried'> {
  pruned: Tombstone[]
}

export interface PortableArticle
  extends Omit<Row, 'excerpt' | 'thumbnail'>, Body, Pick<Fingerprint, 'stem' | 'anonymous'> {
  marks: ArticleMarks
  /** Its feed no longer lists it. */
  gone?: boolean
}

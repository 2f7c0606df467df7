export { FeedError } from './model.ts'
export type { Enclosure, Feed, FeedErrorKind, Item, Source, Warning } from './model.ts'
export { parseFeed } from './parse.ts'

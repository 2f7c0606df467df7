export { FeedError } from './model.ts'
export type { Chapter, Enclosure, Feed, FeedErrorKind, Item, Picture, Source, Warning } from './model.ts'
export { parseFeed } from './parse.ts'

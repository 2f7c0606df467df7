export { FeedError } from './core/model.ts'
export type { Chapter, Enclosure, Feed, FeedErrorKind, Item, Picture, Source, Warning } from './core/model.ts'
export { parseFeed } from './formats/parse.ts'

export { FEEDS, type DirectoryFeed, type Reach } from './feeds.ts'
export { SUBJECTS, type Subject } from './subjects.ts'
export { feedsOn, suggest, type Options } from './suggest.ts'

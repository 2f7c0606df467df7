export { matchItems } from '../identity/match.ts'
export { receiveFeeds } from './feeds.ts'
export { portableArticles } from './portable.ts'
export { receive } from './receive.ts'

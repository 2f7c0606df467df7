import { FeedError, feedProblem } from './model.ts'

export const MAX_FEED_BYTES = 64 * 1024 * 1024
const MAX_DEPTH = 512

export function checkSize(bytes: number): void {
  if (bytes <= MAX_FEED_BYTES) return
  throw new FeedError('too-large', feedProblem('feed.tooLarge', { megabytes: MAX_FEED_BYTES >> 20 }))
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return
  throw new FeedError('too-deep', feedProblem('feed.tooDeep', { levels: MAX_DEPTH }))
}

import { FeedError } from './model.ts'

export const MAX_FEED_BYTES = 64 * 1024 * 1024
const MAX_DEPTH = 512

export function checkSize(bytes: number): void {
  if (bytes <= MAX_FEED_BYTES) return
  throw new FeedError(
    'too-large',
    `The feed is larger than ${MAX_FEED_BYTES >> 20} MB, which is too large to read.`,
  )
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return
  throw new FeedError(
    'too-deep',
    `The feed is nested more than ${MAX_DEPTH} levels deep, which is too deep to read.`,
  )
}

import type { Wanted } from '../../library/index.ts'
import type { Inventory } from './image-store.ts'

/** Further apart than any two times, so that the kind of article counts before its age. */
const TIER = 1e15

/** How much an article's images deserve their room: starred most, then unread, and within each the newest. */
export const worthOf = ({ starred, time }: Wanted): number => (starred ? 2 : 1) * TIER + time

/** The saved images that are worth less than `limit`, in the order in which they go. */
export function evictionOrder({ images, articles }: Inventory, wanted: Wanted[], limit = Infinity): string[] {
  const worth = new Map(Object.entries(images).map(([key, { time }]) => [key, time]))
  for (const article of wanted) {
    for (const key of articles[article.id]?.keys ?? []) {
      if (worth.has(key)) worth.set(key, Math.max(worth.get(key)!, worthOf(article)))
    }
  }
  return [...worth]
    .filter(([, value]) => value < limit)
    .sort((a, b) => a[1] - b[1])
    .map(([key]) => key)
}

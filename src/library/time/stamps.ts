// A stamp is the time of something's last change: positive while it is set, negative once it is cleared.

/** The time of a change that the app made by itself: any choice of the person's is later, and wins a merge. */
export const AUTOMATIC = 1

/** The time for a change made now. It is later than the one that it replaces, even if the clock went back. */
export const after = (stamp: number | undefined, now: number): number =>
  Math.max(now, Math.abs(stamp ?? 0) + 1)

/** The later of two stamps. Of two made in the same instant, the one that is set wins, in every library alike. */
export const later = (a = 0, b = 0): number =>
  Math.abs(a) === Math.abs(b) ? Math.max(a, b) : Math.abs(b) > Math.abs(a) ? b : a

/** Whether their value replaces ours. At equal times, the one that says more does, in every library alike. */
export function theirsWins(
  ours: [value: unknown, at: number],
  theirs: [value: unknown, at: number],
): boolean {
  if (ours[1] !== theirs[1]) return theirs[1] > ours[1]
  const [a, b] = [ours, theirs].map(([value]) => JSON.stringify(value) ?? '') as [string, string]
  return b.length > a.length || (b.length === a.length && b > a)
}

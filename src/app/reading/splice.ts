export interface Spliced {
  above: number[]
  /** The rows on screen, exactly as they were. */
  visible: number[]
  below: number[]
  /** Rows that belong among the visible ones, left out so that those do not move. */
  heldBack: number[]
}

/** Brings a list up to date around its visible rows, `first` to `last`, without touching them. */
export function spliceAround(
  old: readonly number[],
  fresh: readonly number[],
  first: number,
  last: number,
): Spliced {
  const visible = old.slice(first, last + 1)
  const onScreen = new Set(visible)
  const start = fresh.findIndex((id) => onScreen.has(id))
  // No visible row is in the new list, so there is no position to splice at.
  if (start < 0)
    return { above: old.slice(0, first), visible, below: old.slice(last + 1), heldBack: [...fresh] }
  const end = fresh.findLastIndex((id) => onScreen.has(id)) + 1
  return {
    above: fresh.slice(0, start),
    visible,
    below: fresh.slice(end),
    heldBack: fresh.slice(start, end).filter((id) => !onScreen.has(id)),
  }
}

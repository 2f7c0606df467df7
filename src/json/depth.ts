/** How many arrays and objects may enclose one another. It keeps every recursion here far from the stack's end. */
export const MAX_DEPTH = 512

export const TOO_DEEP = `Nested more than ${MAX_DEPTH} levels deep`

/** The depth inside a container that stands at `depth`. A circular value also ends here. */
export function descend(depth: number): number {
  if (depth >= MAX_DEPTH) throw new RangeError(`${TOO_DEEP}, or circular`)
  return depth + 1
}

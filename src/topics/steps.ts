/** Work that yields wherever it can be interrupted. */
export type Steps<Result> = Generator<undefined, Result>

const SLICE_MS = 40

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

/** Lets the thread's other tasks run in between. */
export async function inSlices<Result>(steps: Steps<Result>): Promise<Result> {
  for (let count = 1, until = performance.now() + SLICE_MS; ; count++) {
    const step = steps.next()
    if (step.done) return step.value
    // Reading the clock takes longer than many a step.
    if (count % 64 > 0 || performance.now() < until) continue
    await new Promise((resolve) => setTimeout(resolve))
    until = performance.now() + SLICE_MS
  }
}

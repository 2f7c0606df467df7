import type { WorkerClient } from './worker.ts'

/** Gives `take` the answer to a query, and again whenever a change makes it differ. Gives a function that stops it. */
export function follow<T>(
  { worker, notices }: { worker: WorkerClient; notices: { report(thrown: unknown): void } },
  ask: () => Promise<T>,
  take: (answer: T) => void,
): () => void {
  let [isBusy, isStale, isStopped] = [false, false, false]
  let last: string | undefined
  async function refresh(): Promise<void> {
    isStale = true
    if (isBusy) return
    isBusy = true
    try {
      while (isStale && !isStopped) {
        isStale = false
        const answer = await ask()
        if (!isStopped && last !== (last = JSON.stringify(answer))) take(answer)
      }
    } catch (thrown) {
      notices.report(thrown)
    }
    isBusy = false
  }
  const stop = worker.on('changed', ({ altered, listed }) => void ((altered || listed) && refresh()))
  void refresh()
  return () => {
    isStopped = true
    stop()
  }
}

import type { WorkerClient } from '../platform/worker.ts'

const batches = new WeakMap<WorkerClient, { ids: number[]; answer: Promise<number[]> }>()

/** An episode's length in seconds, or 0. The rows that are drawn together share one call. */
export async function durationOf({ worker }: { worker: WorkerClient }, id: number): Promise<number> {
  if (!batches.has(worker)) {
    const ids: number[] = []
    const answer = new Promise((resolve) => setTimeout(resolve)).then(() => {
      batches.delete(worker)
      return worker.call('library/durations', { ids })
    })
    batches.set(worker, { ids, answer })
  }
  const { ids, answer } = batches.get(worker)!
  const index = ids.push(id) - 1
  return (await answer)[index]!
}

import type { WorkerClient } from '../platform/worker.ts'
import type { Notices } from './notices.svelte.ts'

let steps = 0

/**
 * Runs commands that each name `step`, and offers to put back what they changed. `work` gives the notice's text, or
 * nothing where there is nothing to undo.
 */
export async function undoable(
  { worker, notices }: { worker: WorkerClient; notices: Notices },
  work: (step: string) => Promise<string | undefined | void>,
  afterUndo?: () => unknown,
): Promise<void> {
  const step = String(++steps)
  const text = await work(step)
  if (text) notices.offerUndo(text, () => worker.call('library/undo', { step }).then(afterUndo))
}

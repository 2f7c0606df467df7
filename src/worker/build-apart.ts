import { supervise, type Client } from '../rpc/index.ts'
import type { IndexerMethods } from './indexer.ts'

const IDLE_MS = 3000

let indexer: Client<IndexerMethods> | undefined
let idle: ReturnType<typeof setTimeout> | undefined

function dismiss(): void {
  indexer?.close()
  indexer = undefined
}

/** Builds a segment of the index in a worker of its own, which lives while there are more to build. */
export async function buildApart(texts: string[][]): Promise<string[]> {
  clearTimeout(idle)
  indexer ??= supervise(() => new Worker(new URL('./indexer.ts', import.meta.url), { type: 'module' }))
  try {
    const shards = await indexer.call('buildShards', { texts })
    idle = setTimeout(dismiss, IDLE_MS)
    return shards
  } catch (thrown) {
    dismiss()
    throw thrown
  }
}

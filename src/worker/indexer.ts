import { buildShards } from '../library/search/segment.ts'
import { serve, type Port } from '../rpc/index.ts'

const methods = { buildShards: ({ texts }: { texts: string[][] }) => buildShards(texts) }

export type IndexerMethods = typeof methods

serve(self as unknown as Port, methods)

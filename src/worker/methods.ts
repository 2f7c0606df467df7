import { FeedError } from '../feed/model.ts'
import type { OpmlFeed } from '../feed/opml/write.ts'
import { DATABASE, LibraryError, type Change, type Library } from '../library/index.ts'
import { RpcError, scope } from '../rpc/index.ts'
import { syncMethods } from './sync.ts'

interface Document {
  bytes: Uint8Array
  url: string
  contentType?: string
}

const previews = (): Promise<typeof import('../feed/discovery/preview.ts')> =>
  import('../feed/discovery/preview.ts')

const reading = {
  preview: async ({ bytes, ...source }: Document) => (await previews()).previewFeed(bytes, source),
  source: async ({ bytes, ...source }: Document) => (await previews()).showSource(bytes, source),
  decode: async ({ bytes, contentType }: Document) => (await previews()).decodeText(bytes, contentType),
  links: async ({ bytes, ...source }: Document) =>
    (await import('../feed/discovery/links.ts')).feedLinks(bytes, source),
  readList: async ({ bytes }: { bytes: Uint8Array }) =>
    (await import('../feed/opml/read.ts')).readFeedList(bytes),
  readImport: async (file: { bytes: Uint8Array }) =>
    (await import('../library/exchange/read.ts')).readImport(file),
  writeOpml: async ({ feeds }: { feeds: OpmlFeed[] }) =>
    (await import('../feed/opml/write.ts')).writeOpml(feeds, Date.now()),
}

/** The one table of what the page may ask. Its type is the page's whole view of the worker. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function createMethods(library: Library) {
  return {
    ...scope('library', library),
    ...scope('feed', reading),
    ...scope('sync', syncMethods(library[DATABASE])),
  }
}

export type Methods = ReturnType<typeof createMethods>

export interface Events {
  changed: Change
}

/** The code of an error whose message is meant for the person; its data names the kind. */
const REFUSED = 1

export function toRpcError(thrown: unknown): RpcError | undefined {
  return thrown instanceof LibraryError || thrown instanceof FeedError
    ? new RpcError(REFUSED, thrown.message, { kind: thrown.kind })
    : undefined
}

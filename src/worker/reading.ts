import type { OpmlFeed } from '../feed/opml/write.ts'

interface Document {
  bytes: Uint8Array
  url: string
  contentType?: string
}

const previews = (): Promise<typeof import('../feed/discovery/preview.ts')> =>
  import('../feed/discovery/preview.ts')

/** What the page has read and written away from its own thread. None of it needs the library. */
export const reading = {
  preview: async ({ bytes, ...source }: Document) => (await previews()).previewFeed(bytes, source),
  source: async ({ bytes, ...source }: Document) => (await previews()).showSource(bytes, source),
  decode: async ({ bytes, contentType }: Document) => (await previews()).decodeText(bytes, contentType),
  links: async ({ bytes, ...source }: Document) =>
    (await import('../feed/discovery/links.ts')).feedLinks(bytes, source),
  readList: async ({ bytes }: { bytes: Uint8Array }) =>
    (await import('../feed/opml/read.ts')).readFeedList(bytes),
  readImport: async (file: { bytes: Uint8Array }) =>
    (await import('../sources/import/read.ts')).readImport(file),
  writeOpml: async ({ feeds }: { feeds: OpmlFeed[] }) =>
    (await import('../feed/opml/write.ts')).writeOpml(feeds, Date.now()),
}

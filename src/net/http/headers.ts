import type { FetchRequest, Reply } from './model.ts'

// Short and plain enough to need no preflight.
const ACCEPT = {
  feed: 'application/rss+xml, application/atom+xml, application/feed+json, application/xml;q=0.9, */*;q=0.8',
  page: 'text/html, */*;q=0.8',
  file: '*/*',
}

export const accept = ({ expect = 'feed' }: FetchRequest): Record<string, string> => ({
  Accept: ACCEPT[expect],
})

/** A stored validator that no header can hold is left out, and costs only a full reply. */
export function conditions({ etag = '', lastModified = '' }: FetchRequest): Record<string, string> {
  const headers = Object.entries({ 'If-None-Match': etag, 'If-Modified-Since': lastModified })
  return Object.fromEntries(headers.filter(([, value]) => /^[\x20-\x7e\x80-\xff]+$/.test(value)))
}

export function describe(
  headers: Pick<Headers, 'get'>,
): Pick<Reply, 'contentType' | 'etag' | 'lastModified'> {
  return {
    contentType: headers.get('Content-Type') ?? undefined,
    etag: headers.get('ETag') ?? undefined,
    lastModified: headers.get('Last-Modified') ?? undefined,
  }
}

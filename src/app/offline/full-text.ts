import { extractArticle, textLength, type Extracted } from '../../article/full-text/extract.ts'
import type { Article } from '../../library/index.ts'
import type { FetchRequest, Route } from '../../net/index.ts'
import { needsExtension } from '../health/remedies.ts'
import { LARGEST_PAGE, MOST_REDIRECTS } from '../fetching/page-limits.ts'
import { failureOf, type WorkerClient } from '../platform/worker.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import type { ExtensionState } from '../../net/extension/link.ts'
import type { Platform } from '../platform/platform.ts'

export interface FullTextParts {
  worker: WorkerClient
  catalog: Catalog
  fetch: Route
  fetchPolitely: Route
  extension: ExtensionState
  platform: Pick<Platform, 'now'>
  sync: { fullText(article: Article): Promise<string | null> }
  offline: { changed: Set<number> }
}

/** The main text at an address, beyond any pages that only redirect. */
async function readPage(
  worker: WorkerClient,
  fetch: Route,
  request: FetchRequest,
): Promise<Extracted | undefined> {
  let { url } = request
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const reply = await fetch({ ...request, url, expect: 'page', maxBytes: LARGEST_PAGE })
    const { bytes = new Uint8Array(), contentType = '' } = reply
    if (contentType && !/html|xml|text\/plain/i.test(contentType))
      throw new Error(`The link leads to a file (${contentType}), not a web page.`)
    const html = await worker.call('feed/decode', { bytes, url, contentType }, { transfer: [bytes.buffer] })
    const found = extractArticle(html, reply.url)
    if (!found || !('redirect' in found)) return found
    url = found.redirect
  }
  throw new Error('The page redirects again and again, and never comes to the story.')
}

/**
 * Fetches an article's page and stores its main text beside the feed's, or throws why not. `chosen` says that the
 * person asked for this one story, as they must have where its feed does not ask for all.
 */
export async function fetchFullText(
  parts: FullTextParts,
  article: Article,
  { fetch = parts.fetch, chosen = !parts.catalog.feeds.get(article.feed)?.fullText } = {},
): Promise<void> {
  const { id, feed, url, body } = article
  if (!url) throw new Error('The feed gives no link to this story’s page.')
  const { approvedHost, login } = parts.catalog.feeds.get(feed) ?? {}
  const given = textLength(body?.html ?? '')
  const relayed = await parts.sync.fullText(article)
  let extracted = relayed ? { html: relayed, baseUrl: url, length: textLength(relayed) } : undefined
  if (!extracted || extracted.length <= given)
    extracted = await readPage(parts.worker, fetch, { url, approvedHost, login, chosen })
  if (!extracted || extracted.length <= given) {
    throw new Error('The page has no more text than the feed gave. It may need a subscription or scripts.')
  }
  await parts.worker.call('library/setFullText', {
    id,
    fullText: { html: extracted.html, baseUrl: extracted.baseUrl },
  })
  parts.offline.changed.add(id)
}

/** Articles that need no further try during this visit. */
const settled = new Set<number>()
/** Feeds whose sites refused. They rest for an hour, or until the extension comes. */
const refused = new Map<number, { at: number; extension: ExtensionState }>()
const REST_MS = 3_600_000

/** Fetches the full texts that feeds ask for, one at a time. */
export async function fetchWantedFullTexts(parts: FullTextParts, signal: AbortSignal): Promise<void> {
  const resting = (feed: number): boolean => {
    const refusal = refused.get(feed)
    return refusal?.extension === parts.extension && parts.platform.now() - refusal.at < REST_MS
  }
  for (const id of await parts.worker.call('library/wantingFullText')) {
    if (signal.aborted) return
    const article = settled.has(id) ? null : await parts.worker.call('library/article', { id })
    if (!article || resting(article.feed)) continue
    try {
      if (!article.body?.fullText)
        await fetchFullText(parts, article, { fetch: parts.fetchPolitely, chosen: false })
    } catch (thrown) {
      const failure = failureOf(thrown)
      if (failure.kind === 'offline' || failure.kind === 'storage-full') return
      // The rest of the site would answer the same. Opening a story tries again, and says why.
      if (needsExtension(failure) || failure.kind === 'rate-limited')
        refused.set(article.feed, { at: parts.platform.now(), extension: parts.extension })
    }
    settled.add(id)
  }
}

import { extractArticle, textOf, type Extracted } from '../../article/full-text/extract.ts'
import { judge, type Refusal } from '../../article/full-text/judge.ts'
import { isPartial } from '../../article/full-text/partial.ts'
import type { Article } from '../../library/index.ts'
import type { FetchRequest, Route } from '../../net/index.ts'
import { setWantsFullText } from '../keeping/asking.ts'
import { isLinkOnly } from '../keeping/page.ts'
import { t } from '../text/messages.ts'
import { isPassing, needsExtension } from '../health/remedies.ts'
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
  sync: { devices?: unknown; fullText(article: Article): Promise<string | null> }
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
      throw new Error(t('fullText.file', { type: contentType }))
    const html = await worker.call('feed/decode', { bytes, url, contentType }, { transfer: [bytes.buffer] })
    const found = extractArticle(html, reply.url)
    if (!found || !('redirect' in found)) return found
    url = found.redirect
  }
  throw new Error(t('fullText.redirects'))
}

/** A page's text that was judged no better than what is stored. The person may still choose it. */
export class Refused extends Error {
  readonly page: Extracted | undefined

  constructor(reason: Refusal | 'lessText', page?: Extracted) {
    super(t(`fullText.${reason}`))
    this.page = page
  }
}

function refusalOf(page: Extracted, article: Article): Refused | undefined {
  const { title, body } = article
  const given = { title, html: '', baseUrl: page.baseUrl, ...body }
  const reason = judge(page, isLinkOnly(article) ? { ...given, title: '', html: '' } : given)
  if (reason) return new Refused(reason, reason === 'noMoreText' ? undefined : page)
  // The article may have gone behind a paywall since.
  const stored = body?.fullText?.html
  const isLoss = stored && isPartial(page.html) && textOf(page.html).length < textOf(stored).length
  return isLoss ? new Refused('lessText', page) : undefined
}

export async function storeFullText(parts: FullTextParts, article: Article, page: Extracted): Promise<void> {
  await parts.worker.call('library/setFullText', {
    id: article.id,
    fullText: { html: page.html, baseUrl: page.baseUrl },
    ...(isLinkOnly(article) && page.title && { title: page.title }),
  })
}

/**
 * Fetches an article's page and stores its main text beside the feed's, or throws why not. `chosen` says that the
 * person asked for this one article, as they must have where its feed does not ask for all.
 */
export async function fetchFullText(
  parts: FullTextParts,
  article: Article,
  { fetch = parts.fetch, chosen = !parts.catalog.feeds.get(article.feed)?.fullText } = {},
): Promise<void> {
  const { feed, url } = article
  if (!url) throw new Error(t('fullText.noLink'))
  const html = await parts.sync.fullText(article)
  const fromServer = html ? { html, baseUrl: url, length: textOf(html).length } : undefined
  if (fromServer && !refusalOf(fromServer, article)) return storeFullText(parts, article, fromServer)

  const { approvedHost, login } = parts.catalog.feeds.get(feed) ?? {}
  const page = await readPage(parts.worker, fetch, { url, approvedHost, login, chosen })
  if (!page) throw new Refused('noMoreText')
  const refusal = refusalOf(page, article)
  if (refusal) throw refusal
  await storeFullText(parts, article, page)
}

/** Where this device may not read the page, it is left to another that can. */
export async function fetchOrAsk(parts: FullTextParts, article: Article, chosen: boolean): Promise<void> {
  try {
    await fetchFullText(parts, article, { chosen })
  } catch (thrown) {
    if (!parts.sync.devices || article.body?.fullText || !needsExtension(failureOf(thrown))) throw thrown
    const asked = (!chosen && article.fields.wantsFullText) as number | false | undefined
    // Another device has answered already, and opening the story is no reason to ask again.
    if (!chosen && asked === false) return
    const at = asked || parts.platform.now()
    tried.set(article.id, { asked: at, at: parts.platform.now(), extension: parts.extension })
    if (!asked) await setWantsFullText(parts.worker, article.id, at)
  }
}

/** The last try at each page that a device has asked for. The next waits an hour, or for a new route or request. */
const tried = new Map<number, { asked: unknown; at: number; extension: ExtensionState }>()

async function answer(parts: FullTextParts, article: Article): Promise<void> {
  const { id, fields, body } = article
  const [last, now, { extension }] = [tried.get(id), parts.platform.now(), parts]
  const asked = fields.wantsFullText
  if (
    body?.fullText ||
    (last && last.asked === asked && last.extension === extension && now - last.at < REST_MS)
  )
    return
  try {
    // The person chose this page, though on another device.
    await fetchFullText(parts, article, { fetch: parts.fetchPolitely, chosen: true })
  } catch (thrown) {
    const failure = failureOf(thrown)
    if (failure.kind === 'offline') return
    tried.set(id, { asked, at: now, extension })
    if (!isPassing(failure) && !THIS_DEVICE_ONLY.includes(failure.kind))
      await setWantsFullText(parts.worker, id, false)
  }
}

/** Articles that need no further try during this visit. */
const settled = new Set<number>()
/** Feeds whose sites refused. They rest for an hour, or until the extension comes. */
const refused = new Map<number, { at: number; extension: ExtensionState }>()
const REST_MS = 3_600_000
/** Failures that another device need not meet. */
const THIS_DEVICE_ONLY = ['private-address', 'denied', 'needs-login', 'storage-full', 'cancelled']

/** Fetches the full texts that other devices and feeds ask for, one at a time. */
export async function fetchWantedFullTexts(parts: FullTextParts, signal: AbortSignal): Promise<void> {
  const resting = (feed: number): boolean => {
    const refusal = refused.get(feed)
    return refusal?.extension === parts.extension && parts.platform.now() - refusal.at < REST_MS
  }
  for (const id of parts.sync.devices ? await parts.worker.call('library/askedFullText') : []) {
    if (signal.aborted) return
    const article = await parts.worker.call('library/article', { id })
    if (article) await answer(parts, article)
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

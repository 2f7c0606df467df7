import { textOf } from '../../article/full-text/extract.ts'
import { obstacleIn } from '../../article/full-text/judge.ts'
import { isPartial } from '../../article/full-text/partial.ts'
import { addressesFor, type FetchRequest, type Reply, type Route } from '../../net/index.ts'
import { LARGEST_PAGE, MOST_REDIRECTS } from '../fetching/page-limits.ts'
import { needsExtension } from '../health/remedies.ts'
import { failureOf, type WorkerClient } from '../platform/worker.ts'
import { t } from '../text/messages.ts'
import { setWantsFullText } from './asking.ts'
import { isLinkOnly, linkOnly, plainPage, readPage, type Page } from './page.ts'
import { READ_LATER } from './tags.ts'

export interface SavingParts {
  worker: WorkerClient
  fetch: Route
  sync?: { devices?: unknown }
}

/** Only the typed host may be a private one, wherever its page goes on to lead. */
const requestFor = (url: string, typed: string, signal?: AbortSignal): FetchRequest => ({
  url,
  approvedHost: new URL(addressesFor(typed)[0]!).hostname,
  expect: 'page',
  maxBytes: LARGEST_PAGE,
  signal,
})

/** Tries https and then http for an address typed without either. The first failure is the one that tells why. */
async function fetchTyped(fetch: Route, typed: string, signal?: AbortSignal): Promise<Reply> {
  const failures: unknown[] = []
  for (const url of addressesFor(typed)) {
    try {
      return await fetch({ ...requestFor(url, typed, signal), chosen: true })
    } catch (thrown) {
      if (signal?.aborted) throw thrown
      failures.push(thrown)
    }
  }
  const answered = failures.find(
    (thrown) => !['unreachable', 'mixed-content'].includes(failureOf(thrown).kind),
  )
  throw answered ?? failures[0]
}

async function pageIn(worker: WorkerClient, reply: Reply): Promise<Page | { redirect: string }> {
  const { bytes = new Uint8Array(), contentType = '', url } = reply
  const type = contentType.split(';')[0]!.trim().toLowerCase()
  if (/rss|atom|feed/.test(type)) throw new Error(t('saving.feed'))
  if (type && !/html|^text\/(plain|markdown)$/.test(type)) throw new Error(t('saving.file', { type }))
  const text = await worker.call('feed/decode', { bytes, url, contentType }, { transfer: [bytes.buffer] })
  const page =
    /^text\/(plain|markdown)/.test(type) && text.trim() ? plainPage(text, url) : readPage(text, url)
  if (!page) throw new Error(t('saving.noText'))
  return page
}

/** Pages go under their site's name, at an address that no feed can have. Gives the article's id. */
async function keep(worker: WorkerClient, { item, siteName }: Page): Promise<number> {
  const { host, origin } = new URL(item.url!)
  const feed = { url: `saved:${host}`, title: siteName ?? host.replace(/^www\./, ''), siteUrl: origin }
  const { ids } = await worker.call('library/keep', {
    feed,
    items: [{ ...item, tags: [READ_LATER] }],
    star: false,
  })
  return ids[0]!
}

/** Fetches a page and keeps its main text under Read later, or throws why not. */
export async function savePage(parts: SavingParts, typed: string, signal?: AbortSignal): Promise<number> {
  const { worker, fetch } = parts
  let page = await pageIn(worker, await fetchTyped(fetch, typed, signal))
  for (let hops = 0; 'redirect' in page; hops++) {
    if (hops === MOST_REDIRECTS) throw new Error(t('saving.redirects'))
    page = await pageIn(worker, await fetch(requestFor(page.redirect, typed, signal)))
  }
  signal?.throwIfAborted()
  const obstacle = obstacleIn(textOf(page.item.html), typed)
  // The start of an article is worth keeping, though it ends in a request to log in.
  if (obstacle === 'consent' || (obstacle && !isPartial(page.item.html)))
    throw new Error(t(`saving.${obstacle}`))
  return keep(worker, page)
}

/** Where this device may not read the page, its link is saved, and its text is left to another device that can. */
export async function saveOrAsk(parts: SavingParts, typed: string, signal?: AbortSignal): Promise<number> {
  try {
    return await savePage(parts, typed, signal)
  } catch (thrown) {
    if (signal?.aborted || !parts.sync?.devices || !needsExtension(failureOf(thrown))) throw thrown
    const id = await saveLink(parts, typed)
    const article = await parts.worker.call('library/article', { id })
    if (article && isLinkOnly(article)) await setWantsFullText(parts.worker, id, Date.now())
    return id
  }
}

/** What to tell the person of a page that has just been saved. */
export async function savedNotice(
  { worker }: SavingParts,
  id: number,
): Promise<{ text: string; lasting: boolean }> {
  const article = await worker.call('library/article', { id })
  if (article?.fields.wantsFullText) return { text: t('saving.savedWaiting'), lasting: false }
  const lasting = isPartial(article?.body?.html ?? '')
  return { text: t(lasting ? 'saving.savedPartial' : 'saving.saved'), lasting }
}

/** For a page that no route can read today. "Full text" tries it again. */
export const saveLink = ({ worker }: SavingParts, typed: string): Promise<number> =>
  keep(worker, linkOnly(addressesFor(typed)[0]!))

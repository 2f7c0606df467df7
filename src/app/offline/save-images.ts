import { imageUrls } from '../../article/images.ts'
import type { Article } from '../../library/index.ts'
import type { Wanted } from '../../library/reading/offline-copy.ts'
import { failureOf, type WorkerClient } from '../platform/worker.ts'
import { evictionOrder, worthOf } from './eviction.ts'
import { fetchOpaque, fetchReadable, type ImageFetchParts } from './fetch-image.ts'
import { ImageStore, OPAQUE_GUESS } from './image-store.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import type { Platform } from '../platform/platform.ts'

export interface ImageParts extends ImageFetchParts {
  worker: WorkerClient
  catalog: Catalog
  platform: ImageFetchParts['platform'] & Pick<Platform, 'window' | 'saved' | 'now'>
}

/** In the background, an article whose images failed waits this long for another try. */
const RETRY_MS = 86_400_000
const AT_ONCE = 4

const BUDGET_FULL = 'The budget is full.'
const BROWSER_FULL = 'The browser has no more room.'
const NO_ROOM = 'It does not fit in the budget.'
const NO_ROOM_UNREAD =
  'Its site blocks reading it, so the browser would charge about 7 MB, which does not fit.'

export interface Report {
  done: number
  total: number
  saved: number
  failed: { title: string; url: string; reason: string }[]
  /** Why it ended early. */
  stopped?: string
}

export interface Run {
  /** Look at every article again, also those that failed lately. */
  thorough: boolean
  /** Articles whose text has changed since their images were listed. */
  changed: Set<number>
  signal: AbortSignal
  onProgress?(report: Report): void
}

function urlsOf({ body, thumbnail }: Article): string[] {
  if (!body) return []
  const urls = [body, body.fullText].flatMap((text) => (text ? imageUrls(text.html, text.baseUrl) : []))
  const enclosed = (body.enclosures ?? []).filter(({ type }) => type?.startsWith('image'))
  urls.push(...[...(body.pictures ?? []), ...enclosed].map(({ url }) => url))
  const inStory = urls.length === 0 && body.image ? [body.image] : urls
  return [...new Set(thumbnail ? [...inStory, thumbnail] : inStory)].filter((url) => /^https?:/.test(url))
}

/** Saves the images of the articles that want them, most deserving first, within the budget. */
export async function saveImages(
  parts: ImageParts,
  { thorough, changed, signal, onProgress }: Run,
): Promise<Report> {
  const { window, saved: names, now } = parts.platform
  const store = await ImageStore.open(window, names)
  const { images, articles } = store.inventory
  const wanted = await parts.worker.call('library/wantingImages')
  const budget = parts.catalog.settings.imageBudgetMb * 1e6
  const isPending = ({ id }: Wanted): boolean => {
    const entry = articles[id]
    return (
      !entry?.withThumbnail ||
      changed.delete(id) ||
      (entry.keys.some((key) => !images[key]) && now() - (entry.failedAt ?? 0) > RETRY_MS)
    )
  }
  const pending = thorough ? wanted : wanted.filter(isPending)
  const report: Report = { done: 0, total: pending.length, saved: 0, failed: [] }
  if (pending.length === 0 && store.used <= budget) return report

  // Writes take turns, so that each opaque response's charge is measured alone.
  let writing: Promise<unknown> = Promise.resolve()
  const inTurn = <T>(write: () => Promise<T>): Promise<T> => (writing = writing.then(write, write))

  async function saveOne(url: string, article: Wanted, approvedHost?: string): Promise<void> {
    const key = names.keyOf(url)
    const lesser = (): string[] => evictionOrder(store.inventory, wanted, worthOf(article))
    const fits = (size: number): boolean =>
      store.used + size <= budget ||
      store.used + size - lesser().reduce((sum, other) => sum + images[other]!.size, 0) <= budget
    const request = { url, approvedHost, signal }
    const readable = await fetchReadable(parts, request)
    if (!fits(readable?.size ?? OPAQUE_GUESS)) throw new Error(readable ? NO_ROOM : NO_ROOM_UNREAD)
    const response = readable?.response ?? (await fetchOpaque(parts, request))
    await inTurn(async () => {
      await store.put(key, response, article.time, readable?.size)
      if (store.used > budget && fits(0)) await store.shrinkTo(budget, lesser())
      if (store.used <= budget) return
      await store.delete(key)
      throw new Error(readable ? NO_ROOM : NO_ROOM_UNREAD)
    })
    report.saved++
  }

  async function saveArticle(each: Wanted): Promise<void> {
    const article = await parts.worker.call('library/article', { id: each.id })
    if (!article) return
    const urls = urlsOf(article)
    const entry: (typeof articles)[number] = (articles[each.id] = {
      keys: urls.map(names.keyOf),
      withThumbnail: true,
    })
    const waiting = urls.filter((url) => !images[names.keyOf(url)])
    async function work(): Promise<void> {
      for (let url; !report.stopped && !signal.aborted && (url = waiting.shift());) {
        await saveOne(url, each, parts.catalog.feeds.get(article!.feed)?.approvedHost).catch((thrown) => {
          const { kind, message } = failureOf(thrown)
          if (signal.aborted) return
          if (kind === 'offline') return void (report.stopped = message)
          if (thrown?.name === 'QuotaExceededError') report.stopped = BROWSER_FULL
          if (message === NO_ROOM && store.used > budget * 0.9) report.stopped = BUDGET_FULL
          entry.failedAt = now()
          report.failed.push({ title: article!.title || article!.excerpt, url: url!, reason: message })
        })
      }
    }
    await Promise.all(Array.from({ length: AT_ONCE }, work))
    if (urls.length > 0) await store.save().catch(() => (report.stopped = BROWSER_FULL))
  }

  await store.sweep()
  await store.shrinkTo(budget, evictionOrder(store.inventory, wanted))
  const isWanted = new Set(wanted.map(({ id }) => id))
  for (const id of Object.keys(articles).map(Number)) if (!isWanted.has(id)) delete articles[id]
  for (const each of pending) {
    if (report.stopped || signal.aborted) break
    await saveArticle(each)
    report.done++
    onProgress?.({ ...report })
  }
  // Without this, each run in the background would fetch the next article's images only to find no room.
  if (report.stopped === BUDGET_FULL)
    for (const { id } of pending.slice(report.done))
      articles[id] = { keys: ['unlisted'], failedAt: now(), ...articles[id], withThumbnail: true }
  await store.save()
  return report
}

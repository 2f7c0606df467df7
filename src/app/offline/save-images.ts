import type { Wanted } from '../../library/index.ts'
import { failureOf, type WorkerClient } from '../platform/worker.ts'
import { isPassing } from '../health/remedies.ts'
import { t } from '../text/messages.ts'
import { imagesOf } from './article-images.ts'
import { dueAt } from './retry.ts'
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

const AT_ONCE = 4

export interface Report {
  done: number
  total: number
  saved: number
  failed: { title: string; url: string; reason: string }[]
  /** Why it ended early. */
  stopped?: string
  /** When the first image that failed is due for another try. */
  retryAt?: number
}

export interface Run {
  /** Look at every article again, also those that failed lately. */
  thorough: boolean
  /** Try again at once for starred articles whose sites did not answer. */
  eager?: boolean
  signal: AbortSignal
  onProgress?(report: Report): void
}

const noRoom = (readable: boolean): Error =>
  Object.assign(new Error(t(readable ? 'offline.noRoom' : 'offline.noRoomOpaque')), {
    kind: readable ? 'no-room' : 'no-room-opaque',
  })

/** Saves the images of the articles that want them, most deserving first, within the budget. */
export async function saveImages(
  parts: ImageParts,
  { thorough, eager = false, signal, onProgress }: Run,
): Promise<Report> {
  const { window, saved: names, now } = parts.platform
  const store = await ImageStore.open(window, names)
  const { images, articles } = store.inventory
  const wanted = await parts.worker.call('library/wantingImages')
  const budget = parts.catalog.settings.imageBudgetMb * 1e6
  const pending = thorough ? wanted : wanted.filter((each) => dueAt(store.inventory, each, eager) <= now())
  const report: Report = { done: 0, total: pending.length, saved: 0, failed: [] }
  const finished = (): Report => {
    const due = wanted.map((each) => dueAt(store.inventory, each, false)).filter((at) => at > 0)
    return { ...report, retryAt: due.reduce((first, at) => Math.min(first, at), Infinity) }
  }
  if (pending.length === 0 && store.used <= budget) return finished()
  let isBudgetFull = false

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
    const fetched = await fetchReadable(parts, request)
    const readable = 'response' in fetched ? fetched : undefined
    if (!fits(readable?.size ?? OPAQUE_GUESS)) throw noRoom(!!readable)
    const response =
      readable?.response ?? (await fetchOpaque(parts, request, 'siteIsUp' in fetched && fetched.siteIsUp))
    await inTurn(async () => {
      await store.put(key, response, article.time, readable?.size)
      if (store.used > budget && fits(0)) await store.shrinkTo(budget, lesser())
      if (store.used <= budget) return
      await store.delete(key)
      throw noRoom(!!readable)
    })
    report.saved++
  }

  async function saveArticle(each: Wanted): Promise<void> {
    const article = await parts.worker.call('library/article', { id: each.id })
    if (!article) return
    const { thumbnail = '' } = article
    const urls = [...new Set([...imagesOf(article), ...(/^https?:/.test(thumbnail) ? [thumbnail] : [])])]
    const tries = (articles[each.id]?.tries ?? 0) + 1
    const entry: (typeof articles)[number] = (articles[each.id] = {
      keys: urls.map(names.keyOf),
      withThumbnail: true,
      revision: each.revision,
    })
    const waiting = urls.filter((url) => !images[names.keyOf(url)])
    async function work(): Promise<void> {
      for (let url; !report.stopped && !signal.aborted && (url = waiting.shift());) {
        await saveOne(url, each, parts.catalog.feeds.get(article!.feed)?.approvedHost).catch((thrown) => {
          const { kind, message } = failureOf(thrown)
          if (signal.aborted) return
          if (kind === 'offline') return void (report.stopped = message)
          if (thrown?.name === 'QuotaExceededError') report.stopped = t('offline.browserFull')
          isBudgetFull ||= kind === 'no-room' && store.used > budget * 0.9
          if (isBudgetFull) report.stopped = t('offline.budgetFull')
          Object.assign(entry, {
            failedAt: now(),
            tries,
            lasting: entry.lasting !== false && !isPassing({ kind }),
          })
          report.failed.push({ title: article!.title || article!.excerpt, url: url!, reason: message })
        })
      }
    }
    await Promise.all(Array.from({ length: AT_ONCE }, work))
    if (urls.length > 0) await store.save().catch(() => (report.stopped = t('offline.browserFull')))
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
  for (const { id, revision } of isBudgetFull ? pending.slice(report.done) : []) {
    const keys = [...new Set([...(articles[id]?.keys ?? []), 'unlisted'])]
    articles[id] = { keys, revision, failedAt: now(), lasting: true, withThumbnail: true }
  }
  await store.save()
  return finished()
}

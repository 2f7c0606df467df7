import { articleArrival, SERVER_ITEM, tombstoneArrival, type Arrival } from '../../library/arrivals.ts'
import type { Library, PortableArticle } from '../../library/index.ts'
import { LibraryError, type LibraryCode } from '../../model/errors.ts'
import { restoreChoices, type Restored, type RestoreRequest } from './choices.ts'
import { articlesOf, checkBackup } from './read.ts'

const BATCH_LENGTH = 3_000_000
const DEFERRED_AT_ONCE = 1000
/** Checking the file takes about this share of the time. */
const CHECKING = 0.15

/** A restore that is under way. Its owner reads `share`, from 0 to 1, and may set `cancelled`. */
export interface Progress {
  share: number
  cancelled?: boolean
}

/** Version 2 does not say which marks a feed server had. Those of its own copies were sent within seconds. */
function withServerMarks(article: PortableArticle): PortableArticle {
  if (article.itemId.startsWith(SERVER_ITEM)) article.marks.how = { read: 'synced', starred: 'synced' }
  return article
}

/**
 * Merges a backup into the library. The whole file is checked before the first write. The writes are
 * many transactions, each complete in itself, so a restore that is interrupted can simply be run again.
 */
export async function restoreBackup(
  { transact }: Library,
  request: RestoreRequest,
  progress: Progress,
): Promise<Restored> {
  const advance = (share: number, ifCancelled: LibraryCode): void => {
    if (progress.cancelled) throw new LibraryError('cancelled', ifCancelled)
    progress.share = share
  }
  const backup = await checkBackup(request.file, (share) =>
    advance(share * CHECKING, 'backup.cancelledEarly'),
  )
  const { ids, summary } = await transact((library) => restoreChoices(library, backup, request))
  // A backup's articles are all distinct, so none can be one that another of them has already turned out to be.
  const taken = new Set<number>()
  const deferred: Arrival[] = []

  async function restore(arrivals: Arrival[], more: boolean, onCommit = (): void => {}): Promise<void> {
    const receipts = await transact(async ({ receive }) => {
      const received = await receive({ by: 'backup', arrivals, more, isTaken: (id) => taken.has(id) })
      // By the next task, the commit has handed its writes to the browser.
      setTimeout(onCommit)
      return received
    })
    receipts.forEach(({ article, outcome }, i) => {
      taken.add(article)
      if (outcome === 'added' || outcome === 'returned') summary.articles++
      if (outcome === 'deferred') deferred.push(arrivals[i]!)
    })
  }

  // The next batch is read while the browser writes the last.
  let writing: Promise<void> | undefined
  try {
    for await (const { articles, share } of articlesOf(request.file, BATCH_LENGTH)) {
      const upgraded = backup.version < 3 ? articles.map(withServerMarks) : articles
      const batch = upgraded.map((article) => articleArrival(article, ids.get(article.feed)!)).reverse()
      await writing
      advance(CHECKING + share * (1 - CHECKING), 'backup.cancelled')
      await new Promise<void>((readOn) => {
        writing = restore(batch, true, readOn)
        writing.catch(readOn)
      })
    }
  } finally {
    await writing
  }
  while (deferred.length > 0) await restore(deferred.splice(0, DEFERRED_AT_ONCE), false)
  await restore(
    backup.feeds
      .flatMap(({ id, pruned }) => pruned.map((each) => tombstoneArrival(each, ids.get(id)!)))
      .reverse(),
    false,
  )
  return summary
}

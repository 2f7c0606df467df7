import type { ListEntry } from '../../feed/opml/read.ts'
import type { Import } from '../../sources/import/read.ts'
import type { Subscription } from '../../library/index.ts'
import type { NewFeed } from '../../library/index.ts'
import { addressesFor, LIMITS, loginIn, withoutLogin } from '../../net/index.ts'
import { formatSize } from '../text/format.ts'
import { refreshByHand, type ByHandParts } from '../refresh/refreshing.ts'
import { describe, t } from '../text/messages.ts'
import { failureOf, type WorkerClient } from '../platform/worker.ts'
import { askToPersist } from '../platform/persistence.ts'
import { titleOf } from '../catalog/tree.ts'
import type { Router } from '../shell/router.svelte.ts'
import type { Dialog } from '../shell/dialogs.ts'
import type { Platform } from '../platform/platform.ts'

export interface ImportParts extends ByHandParts {
  worker: WorkerClient
  router: Router
  dialog: Dialog | undefined
  platform: ByHandParts['platform'] & Pick<Platform, 'window'>
  imported: ImportSummary | undefined
  try(action: Promise<unknown>): void
}

export interface ImportNote {
  name: string
  /** Such as "line 3". */
  place?: string
  reason: string
}

export interface ImportSummary {
  file: string
  /** Absent where the file lists no subscriptions. */
  added?: number
  /** In the library before, or earlier in the same file. */
  present: ImportNote[]
  skipped: ImportNote[]
  truncated: boolean
  articles?: { added: number; present: number }
  /** Files in an archive. */
  ignored: ImportNote[]
}

const LARGEST_FILE = 2 ** 29
/** So many articles are stored in one step, between which the library answers other calls. */
const BATCH = 500

async function bytesOf(file: File): Promise<Uint8Array<ArrayBuffer>> {
  if ((await file.slice(0, 200).text()).includes('"tidings-backup"')) {
    throw new Error(t('importing.isBackup', { file: file.name }))
  }
  if (file.size > LARGEST_FILE)
    throw new Error(t('importing.tooLarge', { file: file.name, size: formatSize(file.size) }))
  return new Uint8Array(await file.arrayBuffer())
}

type Lead = (href: string, news: string) => void

/** Leads to what a file has become. If the person has turned to something else meanwhile, a notice offers the way. */
function leadFromHere(parts: ImportParts): Lead {
  const { router, notices, dialog } = parts
  const go = router.fromHere()
  return (href, text) => {
    const inNewDialog = parts.dialog && parts.dialog !== dialog
    if (inNewDialog || !go(href, { replace: parts.platform.window.location.hash === href }))
      notices.show({ topic: 'import', text, action: { label: t('importing.show'), href } })
  }
}

/** Takes a file that was opened or dropped: a feed, or what another reader exported. */
export async function openFile(parts: ImportParts, file: File): Promise<void> {
  const { worker } = parts
  const lead = leadFromHere(parts)
  const opening = (await file.slice(0, 200).text()).trimStart()
  // A feed inside an archive could show through.
  if (opening.startsWith('PK') || file.size > LIMITS.maxBytes) return importFile(parts, file, undefined, lead)
  const bytes = await bytesOf(file)
  const read = await worker.call('feed/preview', { bytes, url: NOWHERE })
  if ('failure' in read)
    return importFile(parts, file, opening.startsWith('<') ? describe(read.failure) : undefined, lead)
  const [selfUrl, siteUrl] = [read.preview.selfUrl, read.preview.siteUrl].map((url) =>
    url?.startsWith(NOWHERE) ? undefined : url,
  )
  // With its own address it joins that subscription, which is how a blocked feed can be filled by hand.
  const url = selfUrl ?? `file:${read.preview.title || file.name}`
  const { feed } = (await worker.call('library/subscribe', { feeds: [{ url }] }))[0]!
  const delivery = {
    feed: feed.id,
    address: feed.url,
    url: selfUrl ?? siteUrl ?? NOWHERE,
    reply: { route: 'file' },
  }
  await worker.call('library/deliver', { ...delivery, bytes, partial: true }, { transfer: [bytes.buffer] })
  lead(`#/feed/${feed.id}`, t('importing.addedAsFeed', { file: file.name }))
}

/** What a file's relative links resolve against when it names no site. */
const NOWHERE = 'https://file.invalid/'

function wanted({ address, title, siteUrl, folder, problem }: ListEntry): NewFeed | string {
  if (!address) return problem ? describe(problem) : t('importing.noAddress')
  try {
    const url = addressesFor(address)[0]!
    const name = title === address ? undefined : title && withoutLogin(title)
    const site =
      siteUrl && /^https?:/i.test(siteUrl) && URL.canParse(siteUrl) ? withoutLogin(siteUrl) : undefined
    return { url, login: loginIn(address), title: name, customTitle: name, siteUrl: site, folder }
  } catch (thrown) {
    return failureOf(thrown).message
  }
}

/** Subscribes to all of the lists in one step, and gives the feeds that are new. */
async function subscribeAll(
  worker: WorkerClient,
  lists: Import['lists'],
  summary: ImportSummary,
): Promise<Subscription[]> {
  const usable: { feed: NewFeed; note: Omit<ImportNote, 'reason'> }[] = []
  for (const { entries, file } of lists) {
    for (const entry of entries) {
      const feed = wanted(entry)
      const note = {
        name: withoutLogin(entry.title ?? entry.address ?? t('importing.untitled')),
        place: file
          ? t('importing.lineOfFile', { file, line: entry.line })
          : t('importing.line', { line: entry.line }),
      }
      if (typeof feed === 'string') summary.skipped.push({ ...note, reason: feed })
      else usable.push({ feed, note })
    }
  }
  const results = await worker.call('library/subscribe', { feeds: usable.map(({ feed }) => feed) })
  const added = new Map(results.filter((result) => result.added).map(({ feed }) => [feed.id, feed]))
  results.forEach(({ feed, added: isNew }, i) => {
    const reason = added.has(feed.id)
      ? t('importing.repeat', { title: titleOf(feed) })
      : t('importing.followed', { title: titleOf(feed) })
    if (!isNew) summary.present.push({ ...usable[i]!.note, reason })
  })
  const edits = results.flatMap(({ feed }, i) => {
    const { login } = usable[i]!.feed
    return login && !added.has(feed.id) ? { id: feed.id, patch: { login, loginLeftOut: undefined } } : []
  })
  if (edits.length > 0) await worker.call('library/edit', { edits })
  summary.added = added.size
  return [...added.values()]
}

async function keepAll(
  { worker, notices }: ImportParts,
  kept: Import['kept'],
): Promise<ImportSummary['articles']> {
  const total = { added: 0, present: 0 }
  const expected = kept.reduce((sum, { items }) => sum + items.length, 0)
  for (const { items, ...about } of kept) {
    for (let at = 0; at < items.length; at += BATCH) {
      const { added, present } = await worker.call('library/keep', {
        ...about,
        items: items.slice(at, at + BATCH),
      })
      total.added += added
      total.present += present
      const text = t('importing.progress', { done: total.added + total.present, count: expected })
      if (expected > BATCH) notices.show({ topic: 'feeds', text })
    }
  }
  return total
}

/**
 * Takes in subscriptions and starred articles, shows the summary, and then checks the new feeds. All of the file is
 * read before anything is stored. `whyNoFeed` is said of a file that is nothing else either.
 */
export async function importFile(
  parts: ImportParts,
  file: File,
  whyNoFeed?: string,
  lead = leadFromHere(parts),
): Promise<void> {
  const { worker } = parts
  const bytes = await bytesOf(file)
  const {
    lists,
    kept,
    ignored: unused,
  } = await worker.call('feed/readImport', { bytes }, { transfer: [bytes.buffer] }).catch((thrown) => {
    const { kind, code, message } = failureOf(thrown)
    const reason = ((kind === 'not-a-feed' || code === 'import.otherJson') && whyNoFeed) || message
    throw new Error(t('importing.notOpened', { file: file.name, reason }))
  })
  const ignored = unused.map(({ name, reason }) => ({ name, reason: describe(reason) }))
  if (lists.length + kept.length === 0) {
    const reasons = ignored.slice(0, 3).map(({ name, reason }) => `${name}: ${reason}`)
    throw new Error([t('importing.emptyZip', { file: file.name }), ...reasons].join(' '))
  }
  const truncated = lists.some((list) => list.truncated)
  const summary: ImportSummary = { file: file.name, present: [], skipped: [], truncated, ignored }
  const added = lists.length > 0 ? await subscribeAll(worker, lists, summary) : []
  if (kept.length > 0) summary.articles = await keepAll(parts, kept)

  void askToPersist(parts)
  parts.imported = summary
  lead('#/subscriptions', t('importing.imported', { file: file.name }))
  if (added.length > 0) parts.try(refreshByHand(parts, added))
}

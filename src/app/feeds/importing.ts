import type { ListEntry } from '../../feed/opml/read.ts'
import type { NewFeed } from '../../library/subscriptions/editing.ts'
import { addressesFor, LIMITS } from '../../net/index.ts'
import { formatSize } from '../format.ts'
import { refreshByHand, type ByHandParts } from '../refresh/refreshing.ts'
import { failureOf, type WorkerClient } from '../worker.ts'
import { askToPersist } from './persistence.ts'
import { titleOf } from './tree.ts'
import type { Router } from '../router.svelte.ts'
import type { Dialog } from '../dialogs.ts'
import type { Platform } from '../platform.ts'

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
  line: number
  reason: string
}

export interface ImportSummary {
  file: string
  added: number
  /** In the library before, or earlier in the same file. */
  present: ImportNote[]
  skipped: ImportNote[]
  truncated: boolean
}

async function bytesOf(file: File): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > LIMITS.maxBytes)
    throw new Error(`“${file.name}” is too large to be a feed: ${formatSize(file.size)}.`)
  return new Uint8Array(await file.arrayBuffer())
}

/** Takes a file that was opened or dropped: a feed, or a list of subscriptions. */
export async function openFile(parts: ImportParts, file: File): Promise<void> {
  const { worker } = parts
  if ((await file.slice(0, 200).text()).includes('"tidings-backup"')) {
    throw new Error(`“${file.name}” is a backup. Restore it in Settings.`)
  }
  const bytes = await bytesOf(file)
  const read = await worker.call('feed/preview', { bytes, url: NOWHERE })
  if ('failure' in read) {
    return importList(parts, file).catch((thrown) => {
      throw failureOf(thrown).kind === 'not-a-feed'
        ? new Error(`“${file.name}” could not be opened. ${read.failure.message}`)
        : thrown
    })
  }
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
  parts.router.go(`#/feed/${feed.id}`)
}

/** What a file's relative links resolve against when it names no site. */
const NOWHERE = 'https://file.invalid/'

function wanted({ address, title, siteUrl, folder }: ListEntry): NewFeed | string {
  if (!address) return 'It has no feed address.'
  try {
    const url = addressesFor(address)[0]!
    const name = title === address ? undefined : title
    const site = siteUrl && /^https?:/i.test(siteUrl) && URL.canParse(siteUrl) ? siteUrl : undefined
    return { url, title: name, customTitle: name, siteUrl: site, folder }
  } catch (thrown) {
    return failureOf(thrown).message
  }
}

/** Subscribes to all of a list in one step, shows the summary, and then checks the new feeds. */
export async function importList(parts: ImportParts, file: File): Promise<void> {
  const bytes = await bytesOf(file)
  const { entries, truncated } = await parts.worker.call(
    'feed/readList',
    { bytes },
    { transfer: [bytes.buffer] },
  )
  const summary: ImportSummary = { file: file.name, added: 0, present: [], skipped: [], truncated }
  const note = ({ title, address, line }: ListEntry, reason: string): ImportNote => ({
    name: title ?? address ?? 'Untitled',
    line,
    reason,
  })

  const usable = entries.flatMap((entry) => {
    const feed = wanted(entry)
    if (typeof feed !== 'string') return { entry, feed }
    summary.skipped.push(note(entry, feed))
    return []
  })
  const results = await parts.worker.call('library/subscribe', { feeds: usable.map(({ feed }) => feed) })
  const added = new Set(results.filter((result) => result.added).map(({ feed }) => feed.id))
  results.forEach(({ feed, added: isNew }, i) => {
    const reason = added.has(feed.id)
      ? `A repeat of “${titleOf(feed)}” in this file.`
      : `You already follow it as “${titleOf(feed)}”.`
    if (!isNew) summary.present.push(note(usable[i]!.entry, reason))
  })

  parts.dialog = undefined
  void askToPersist(parts)
  parts.imported = { ...summary, added: added.size }
  parts.router.go('#/subscriptions', { replace: parts.router.route.screen === 'subscriptions' })
  if (added.size > 0)
    parts.try(
      refreshByHand(
        parts,
        results.filter((result) => result.added).map(({ feed }) => feed),
      ),
    )
}

import type { Preview } from '../../feed/discovery/preview.ts'
import type { Failure } from '../../library/index.ts'
import { addressesFor, FetchFailure, type Reply, type Route } from '../../net/index.ts'
import { failureOf, type WorkerClient } from '../worker.ts'
import { expandHandle, knownFeeds, looksLikeFeed, usualPlaces } from './guesses.ts'
import { needsExtension } from './remedies.ts'

/** An address that was tried. It has either a preview or a failure. */
export interface Candidate {
  url: string
  approvedHost?: string
  /** What the page that named it calls it. */
  label?: string
  reply?: Reply
  preview?: Preview
  failure?: Failure
}

export interface Discovery {
  /** Each was fetched and parsed. */
  feeds: Candidate[]
  /** Why there is no feed; or, beside some, why the address itself could not be read. */
  failed?: Candidate
}

/** After these there is no point in asking the same site again. */
const HOPELESS = ['timeout', 'rate-limited', 'offline', 'unreachable']

/** Finds the feeds that a typed address stands for. */
export async function discover(
  worker: WorkerClient,
  fetch: Route,
  typed: string,
  signal?: AbortSignal,
): Promise<Discovery> {
  const addresses = addressesFor(expandHandle(typed))
  // Only the typed host may be a private one, whatever its page goes on to name.
  const approvedHost = new URL(addresses[0]!).hostname

  async function read(url: string, label?: string): Promise<Candidate> {
    const candidate = { url, label, approvedHost }
    try {
      const reply = await fetch({ url, approvedHost, signal })
      const bytes = reply.bytes?.slice() ?? new Uint8Array()
      const source = { bytes, url: reply.url, contentType: reply.contentType }
      return {
        ...candidate,
        reply,
        ...(await worker.call('feed/preview', source, { transfer: [bytes.buffer] })),
      }
    } catch (thrown) {
      if (!(thrown instanceof FetchFailure) || thrown.kind === 'cancelled') throw thrown
      return { ...candidate, failure: failureOf(thrown) }
    }
  }

  async function readAll(links: { url: string; title?: string }[]): Promise<Discovery | undefined> {
    const tried = await Promise.all(links.map(({ url, title }) => read(url, title)))
    const isFirst = ({ reply }: Candidate, i: number, all: Candidate[]): boolean =>
      all.findIndex((other) => other.reply!.url === reply!.url) === i
    const feeds = tried.filter(({ preview }) => preview).filter(isFirst)
    const failed = tried.find(({ failure }) => needsExtension(failure))
    if (feeds.length > 0) return { feeds, failed: failed === tried[0] ? failed : undefined }
    return failed && { feeds, failed }
  }

  async function search(address: string): Promise<Discovery> {
    const known = await readAll(knownFeeds(address).map((url) => ({ url })))
    if (known) return known
    const page = await read(address)
    if (page.preview) return { feeds: [page] }

    const isPage = page.failure!.kind === 'web-page'
    const { bytes, url = address, contentType } = page.reply ?? {}
    const linked =
      isPage && (await readAll(await worker.call('feed/links', { bytes: bytes!, url, contentType })))
    if (linked) return linked
    if (isPage || (page.failure!.kind === 'blocked' && !looksLikeFeed(address))) {
      for (const place of usualPlaces(url)) {
        const guess = await read(place.url)
        // A blocked address may itself be a feed, so the whole site's is only offered beside it.
        if (guess.preview) return { feeds: [guess], failed: place.atRoot && !isPage ? page : undefined }
        if (HOPELESS.includes(guess.failure!.kind)) break
      }
    }
    return { feeds: [], failed: page }
  }

  const secure = await search(addresses[0]!)
  const plain =
    secure.failed?.failure?.kind === 'unreachable' && addresses[1] ? await search(addresses[1]) : undefined
  // From an https page, plain http is only tried as https again, which says nothing new.
  return plain && plain.failed?.failure?.kind !== 'mixed-content' ? plain : secure
}

import type { Preview } from '../../feed/discovery/preview.ts'
import type { Failure } from '../../library/index.ts'
import { addressesFor, FetchFailure, isPrivateHost, loginIn, withoutLogin } from '../../net/index.ts'
import type { Login, Reply, Route } from '../../net/index.ts'
import { isLoginFor } from '../../net/http/login.ts'
import { failureOf, type WorkerClient } from '../platform/worker.ts'
import {
  isConsentPage,
  feedsOfPopularSite,
  looksLikeFeed,
  profileFeed,
  usualPlaces,
  withoutConsent,
} from './guesses.ts'
import { needsExtension } from '../health/remedies.ts'
import { handleIn, readAccount } from './webfinger.ts'
import { t } from '../text/messages.ts'
import { expandShorthand, hasMailHost, mayBeEmail } from './shorthand.ts'

/** An address that was tried. It has either a preview or a failure. */
export interface Candidate {
  url: string
  approvedHost?: string
  login?: Login
  /** What the person typed, without its login. */
  typed?: string
  /** What the page that named it calls it. */
  label?: string
  reply?: Reply
  preview?: Preview
  failure?: Failure
  retryAt?: number
}

export interface Discovery {
  /** Each was fetched and parsed. */
  feeds: Candidate[]
  /** Why there is no feed; or, beside some, why the address itself could not be read. */
  failed?: Candidate
}

export interface DiscoveryOptions {
  /** In place of one that the address holds. */
  login?: Login
  /** The route to try first. */
  route?: string
}

/** After these there is no point in asking the same site again. */
const HOPELESS = ['timeout', 'rate-limited', 'offline', 'unreachable']
/** After these, plain http may do where https did not. */
const SILENT = ['unreachable', 'blocked-or-down', 'offline']

/** Finds the feeds that a typed address stands for. */
export async function discover(
  worker: WorkerClient,
  fetch: Route,
  text: string,
  signal?: AbortSignal,
  { route, ...options }: DiscoveryOptions = {},
): Promise<Discovery> {
  const handle = handleIn(text)
  const email: Discovery = {
    feeds: [],
    failed: { url: text, failure: { kind: 'email', message: t('add.email') } },
  }
  if (mayBeEmail(text) && (!handle || hasMailHost(text))) return email
  const addresses = addressesFor(handle?.profile ?? expandShorthand(text))
  const typed = withoutLogin(text.trim())
  // Only the typed host may be a private one, whatever its page goes on to name.
  const approvedHost = new URL(addresses[0]!).hostname
  let login = options.login ?? (handle ? undefined : loginIn(expandShorthand(text)))

  let accountExists = false

  async function get(url: string): Promise<Candidate> {
    const candidate = { url, typed, approvedHost, login: login && isLoginFor(login, url) ? login : undefined }
    try {
      return { ...candidate, reply: await fetch({ url, approvedHost, login, route, signal, chosen: true }) }
    } catch (thrown) {
      if (!(thrown instanceof FetchFailure) || thrown.kind === 'cancelled') throw thrown
      return { ...candidate, failure: failureOf(thrown), retryAt: thrown.retryAt }
    }
  }

  async function read(url: string, label?: string): Promise<Candidate> {
    const { reply, ...candidate } = await get(url)
    if (!reply) return candidate
    const bytes = reply.bytes?.slice() ?? new Uint8Array()
    const source = { bytes, url: reply.url, contentType: reply.contentType }
    return {
      ...candidate,
      label,
      reply,
      ...(await worker.call('feed/preview', source, { transfer: [bytes.buffer] })),
    }
  }

  async function readAll(links: { url: string; title?: string }[]): Promise<Discovery | undefined> {
    const tried = await Promise.all(links.map(({ url, title }) => read(url, title)))
    const isFirst = ({ reply }: Candidate, i: number, all: Candidate[]): boolean =>
      all.findIndex((other) => other.reply!.url === reply!.url) === i
    const feeds = tried.filter(({ preview }) => preview).filter(isFirst)
    const failed = tried.find(
      ({ failure }) =>
        needsExtension(failure) || ['needs-login', 'rate-limited'].includes(failure?.kind ?? ''),
    )
    if (feeds.length > 0) return { feeds, failed: failed === tried[0] ? failed : undefined }
    return failed && { feeds, failed }
  }

  async function readPage(address: string): Promise<Candidate> {
    const page = await read(address)
    if (!isConsentPage(page.reply?.url)) return page
    const again = await read(withoutConsent(address))
    return isConsentPage(again.reply?.url)
      ? { ...page, reply: undefined, failure: { kind: 'consent', message: t('add.consent') } }
      : again
  }

  async function search(address: string): Promise<Discovery> {
    const popular = await readAll(feedsOfPopularSite(address).map((url) => ({ url })))
    if (popular) return popular
    // Many sites have pages named "/@name", so this guess counts only when it proves to be a feed.
    const guessed = profileFeed(address)
    const profile = guessed ? await read(guessed) : undefined
    if (profile?.preview) return { feeds: [profile] }
    const page = await readPage(address)
    if (page.preview) return { feeds: [page] }

    const isPage = page.failure!.kind === 'web-page'
    const { bytes, url = address, contentType } = page.reply ?? {}
    const linked =
      isPage && (await readAll(await worker.call('feed/links', { bytes: bytes!, url, contentType })))
    if (linked) return linked
    if (isPage || (page.failure!.kind.startsWith('blocked') && !looksLikeFeed(address))) {
      for (const place of usualPlaces(url)) {
        const guess = await read(place.url)
        // A blocked address may itself be a feed, so the whole site's is only offered beside it.
        if (guess.preview) return { feeds: [guess], failed: place.atRoot && !isPage ? page : undefined }
        if (HOPELESS.includes(guess.failure!.kind)) break
      }
    }
    return { feeds: [], failed: page }
  }

  /** An account's host may be only a name, with the server elsewhere. */
  async function searchAccount(address: string): Promise<Discovery> {
    const lookUp = await get(`${new URL(address).protocol}//${handle!.lookUp}`)
    const { feed, profile } = readAccount(lookUp.reply?.bytes)
    accountExists ||= !!(feed ?? profile)
    const named = feed ? await readAll([{ url: feed }]) : undefined
    if (named?.feeds.length) return named
    // Mastodon's feed is beside the profile, also where that is "/users/name".
    const beside =
      profile && !profileFeed(profile) ? await read(`${profile.replace(/\/$/, '')}.rss`) : undefined
    return beside?.preview ? { feeds: [beside] } : search(profile ?? address)
  }

  async function searchBothSchemes(): Promise<Discovery> {
    const find = handle ? searchAccount : search
    const secure = await find(addresses[0]!)
    if (!addresses[1] || !SILENT.includes(secure.failed?.failure?.kind ?? '')) return secure
    // A password crosses the internet unencrypted only if the person typed "http:".
    if (login && !isPrivateHost(approvedHost) && !isLoginFor(login, addresses[1])) return secure
    login &&= { ...login, origin: new URL(addresses[1]).origin }
    const plain = await find(addresses[1])
    const { failure } = plain.failed ?? {}
    // Where plain http is silent too, or a secure page may not try it, the https address is the one to keep.
    const silent = failure && [...SILENT, 'mixed-content'].includes(failure.kind)
    return silent && !(failure.kind === 'mixed-content' && isPrivateHost(approvedHost)) ? secure : plain
  }

  const found = await searchBothSchemes()
  const noAccount = found.feeds.length === 0 && !accountExists && found.failed?.failure?.kind !== 'offline'
  return mayBeEmail(text) && noAccount ? email : found
}

import type { Update, Failure, Settings, View } from '../library/index.ts'
import type { ExtensionState } from '../net/extension/link.ts'
import { createFetcher, type Route } from '../net/index.ts'
import { Catalog } from './catalog/catalog.svelte.ts'
import type { Dialog } from './shell/dialogs.ts'
import type { Discovery, DiscoveryOptions } from './discovery/discovery.ts'
import type { ImportSummary } from './subscriptions/importing.ts'
import { sharedAddress } from './shell/shared-address.ts'
import { isKept } from './keeping/tags.ts'
import { Notices } from './shell/notices.svelte.ts'
import { OfflineCopy } from './offline/background.ts'
import type { Platform } from './platform/platform.ts'
import { reportInterrupted } from './podcasts/unfinished.ts'
import type { Wanted } from './podcasts/wanted.ts'
import { FullText } from './reading/full-text.svelte.ts'
import { ArticleList } from './reading/list.svelte.ts'
import { Marking } from './reading/marking.ts'
import { Navigation } from './reading/navigation.ts'
import { Selection } from './reading/selection.svelte.ts'
import { Story } from './reading/story.svelte.ts'
import { HostPool } from './fetching/pool.ts'
import { Refresher } from './refresh/refresher.svelte.ts'
import { scheduleRefreshes } from './refresh/scheduler.ts'
import { withWelcomeInLanguage } from './refresh/welcome.ts'
import { Router, type Bookmark, type HistoryEntry } from './shell/router.svelte.ts'
import { sameView } from './shell/routes.ts'
import { Sync } from './sync/sync.svelte.ts'
import { throttle } from './platform/throttle.ts'
import { tidier } from './upkeep.ts'
import { failureOf, type WorkerClient } from './platform/worker.ts'
import { t } from './text/messages.ts'

const UNREAD: View = { kind: 'unread' }
const ARRIVALS_MS = 500

/** Holds the app's parts, and passes on to them the two things that happen: a new route, and an update of the library. */
export class App {
  ready = $state(false)
  /** Why the library cannot be opened at all. */
  fatal: Failure | undefined = $state.raw()
  dialog: Dialog | undefined = $state.raw()
  /** Present while the browser offers to install the app. */
  install: (() => Promise<void>) | undefined = $state.raw()
  extension: ExtensionState = $state('absent')
  imported: ImportSummary | undefined = $state.raw()
  /** What the player holds. */
  episode: Wanted | undefined = $state.raw()
  readonly platform: Platform
  readonly worker: WorkerClient
  /** For what the person is waiting for. */
  readonly fetch: Route
  /** For work in the background, which takes its turn. */
  readonly fetchPolitely: Route
  readonly router: Router
  readonly catalog: Catalog
  readonly list: ArticleList
  readonly story: Story
  readonly refresher: Refresher
  readonly pool = new HostPool()
  readonly notices = new Notices()
  readonly selection = new Selection()
  readonly navigation: Navigation = new Navigation(this)
  readonly fullText: FullText = new FullText(this)
  readonly offline: OfflineCopy = new OfflineCopy(this)
  readonly marking: Marking = new Marking(this)
  readonly sync: Sync = new Sync(this)
  /** Where the person was last reading. */
  lastRead: Bookmark = { href: '#/', place: {} }
  readonly #tidy: () => void
  /** What `#/` shows. */
  #home = UNREAD

  constructor(platform: Platform) {
    const { worker, window, network, extension, now } = platform
    this.platform = platform
    this.worker = worker
    const fetch = withWelcomeInLanguage(createFetcher(network, extension), platform.welcomeUrl)
    this.fetch = (request) => this.pool.run(request.url, () => fetch(request), true)
    this.fetchPolitely = (request) => this.pool.run(request.url, () => fetch(request))
    this.extension = extension.state()
    extension.onChange((state) => (this.extension = state))
    this.router = new Router(window, () => this.ready && this.try(this.#arrive()))
    this.catalog = new Catalog(worker)
    this.list = new ArticleList(worker, now)
    this.story = new Story(worker)
    this.refresher = new Refresher(this)
    this.#tidy = tidier(this)
    window.addEventListener('online', this.offline.retry)
    worker.on('changed', (update) => this.try(this.#takeIn(update)))
  }

  /** Shows the failure of an action that nobody is waiting for. */
  try(action: Promise<unknown>): void {
    action.catch(this.notices.report)
  }

  async start(): Promise<void> {
    try {
      await this.#findHome()
      const arriving = this.#arrive(false)
      this.ready = true
      await arriving.catch(this.notices.report)
      await this.catalog.load()
      this.try(this.sync.start())
      this.try(reportInterrupted(this))
      this.try(scheduleRefreshes(this).then(() => this.afterRefresh()))
    } catch (thrown) {
      this.fatal = failureOf(thrown)
    }
  }

  afterRefresh(): void {
    this.#tidy()
    this.offline.retry()
  }

  async configure(patch: Partial<Settings>): Promise<void> {
    await this.worker.call('library/updateSettings', patch)
  }

  async discover(typed: string, signal?: AbortSignal, options?: DiscoveryOptions): Promise<Discovery> {
    const { discover } = await import('./discovery/discovery.ts')
    return discover(this.worker, this.fetch, typed, signal, options)
  }

  async openFiles(files: Iterable<File>): Promise<void> {
    const chosen = [...files]
    const { openFile } = await import('./subscriptions/importing.ts')
    for (const file of chosen) await openFile(this, file).catch(this.notices.report)
  }

  async #findHome(): Promise<void> {
    const { settings, defaultFeed } = await this.worker.call('library/launch', {
      welcomeUrl: this.platform.welcomeUrl,
      welcomeTitle: t('common.welcome'),
    })
    this.catalog.settings = settings
    const { openOn } = settings
    if (openOn === 'feed' && defaultFeed) this.#home = { kind: 'feed', id: defaultFeed }
    else this.#home = openOn === 'today' || openOn === 'all' ? { kind: openOn } : UNREAD
  }

  async #arrive(findHome = true): Promise<void> {
    const { location } = this.platform.window
    const address = sharedAddress(location)
    if (address !== undefined) this.router.rewrite(`${location.pathname}#/`)
    const { route, place } = this.router
    const adding = address === undefined ? place.adding : { address }
    place.adding = undefined
    this.dialog = adding && { name: 'add', ...adding }
    if (route.screen !== 'read') {
      this.list.close()
      this.selection.clear()
    }
    if (route.screen !== 'read' && route.screen !== 'catch-up') return
    this.lastRead = { href: location.hash || '#/', place }
    if (route.screen === 'catch-up') return this.story.open(route.story, place)
    if (!route.view && findHome) await this.#findHome()
    if (route !== this.router.route) return
    if (!route.view && !route.story && this.catalog.settings.openOn === 'catch-up') {
      place.adding = adding && { folder: [], ...adding }
      this.router.rewrite('#/catch-up')
      return this.#arrive()
    }
    const view = route.view ?? this.#home
    const opening: Promise<void>[] = []
    // A link to the open view has a new place, and so opens it afresh; stories of one visit share `since`.
    if (this.list.loading || !sameView(view, this.list.view) || place.since !== this.list.since)
      opening.push(this.#visit(view, place.top || route.story ? place : {}))
    else if (route.story) this.list.reveal(route.story, place)
    await Promise.all([...opening, this.story.open(route.story, place)])
  }

  async #visit(view: View, from: HistoryEntry): Promise<void> {
    const { place } = this.router
    this.selection.clear()
    await this.list.open(view, from)
    if (!this.list.loading) place.since = this.list.since
  }

  readonly #takeArrivals: () => void = throttle(
    () => this.list.catchUp(this.story.id).then((done) => done || this.#takeArrivals(), this.notices.report),
    ARRIVALS_MS,
  )

  async #takeIn(update: Update): Promise<void> {
    const { counts: counted } = this.catalog
    const removed = update.feeds.some((feed) => feed.removedAt)
    const returned = update.feeds.some((feed) => !this.catalog.feeds.has(feed.id))
    this.catalog.apply(update)
    if (update.repaired) {
      const action = { label: t('common.details'), href: '#/settings' }
      this.notices.show({
        topic: 'damage',
        text: t('shell.damaged'),
        action,
        lasting: true,
      })
    }
    if (!this.ready) return
    if (update.repaired) await this.catalog.load()
    if (update.counts || update.altered) this.offline.nudge()
    // While a view loads, the list still shows the one that the person has left.
    const { route, place } = this.router
    const view = route.screen === 'read' ? (route.view ?? this.#home) : undefined
    const { counts, feeds } = this.catalog
    // An undo, or another tab, may have put articles back into the open view.
    const regained =
      counts.unread > counted.unread || counts.starred > counted.starred || counts.hidden !== counted.hidden
    if (removed && this.story.article && !feeds.has(this.story.article.feed) && !isKept(this.story.article))
      this.story.lose()
    const { rearranged } = update
    if (removed && view && this.catalog.feedsIn(view)?.length === 0) {
      // The person has not gone anywhere, so what they were typing stays.
      const { dialog } = this
      this.router.go('#/unread', { replace: true })
      this.dialog = dialog
    } else if (view && (removed || rearranged)) {
      await this.#visit(view, { since: place.since, top: rearranged ? undefined : place.top })
    } else if (update.listed || returned || regained) this.#takeArrivals()
    if (update.altered || update.listed || rearranged)
      await Promise.all([this.list.rows.invalidate(), this.story.refreshMarks()])
  }
}

import type { Failure, Subscription } from '../../library/index.ts'
import type { SyncStatus } from '../../library/outbox/types.ts'
import type { Outcome, RunRequest } from '../../sync/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { titleOf } from '../catalog/tree.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import type { Platform } from '../platform/platform.ts'
import type { Story } from '../reading/story.svelte.ts'
import { failureOf, type WorkerClient } from '../platform/worker.ts'

export interface ScheduleParts {
  worker: WorkerClient
  catalog: Catalog
  notices: Notices
  story: Story
  platform: Pick<Platform, 'window' | 'now' | 'welcomeUrl'>
  try(action: Promise<unknown>): void
  afterRefresh(): void
}

interface Runner {
  status: SyncStatus | null | undefined
  run(request: RunRequest): Promise<Outcome>
}

/** Marks made in a row go together. */
const AFTER_CHANGE_MS = 800
/** A return to the tab is told by two events. */
const ON_RETURN_MS = 100
const REST_MS = 1000
const LONGEST_REST_MS = 300_000
const TICK_MS = 30_000
/** However long ago the last sync was, only send what is waiting. */
const ANY_AGE = Number.MAX_SAFE_INTEGER
/** Trying again will not mend these. */
const NEEDS_PERSON = ['login', 'wrong-account', 'unfamiliar', 'api-off', 'login-page', 'storage-full']

/** Starts the syncs that nobody asks for. Any tab may: the worker runs one at a time, and skips what another has just done. */
export function keepInStep(parts: ScheduleParts, sync: Runner): void {
  const { worker, catalog, notices, platform } = parts
  const { window, now } = platform
  let planned: { at: number; unlessWithin: number } | undefined
  let timer: number | undefined
  let running = false
  let failures = 0
  let restUntil = 0

  /** With `unlessWithin` below 0, it is a whole sync whenever the last one was. */
  function plan(delay: number, unlessWithin: number): void {
    if (!sync.status) return
    planned = {
      at: Math.min(planned?.at ?? Infinity, now() + delay),
      unlessWithin: Math.min(planned?.unlessWithin ?? ANY_AGE, unlessWithin),
    }
    arm()
  }

  function arm(): void {
    window.clearTimeout(timer)
    if (planned && !running) timer = window.setTimeout(run, Math.max(planned.at, restUntil) - now())
  }

  async function run(): Promise<void> {
    const { unlessWithin } = planned!
    planned = undefined
    running = true
    const started = now()
    const { failure, dueAt } = await sync
      .run({ unlessWithin })
      .catch((thrown): Outcome => ({ added: 0, failure: failureOf(thrown) }))
    running = false
    failures = failure ? failures + 1 : 0
    restUntil = now() + Math.min(REST_MS * 2 ** failures, LONGEST_REST_MS)
    // What was due before this sync, and still waits, must not start the next at once.
    if (dueAt !== undefined)
      plan(dueAt > started ? Math.min(dueAt - now(), LONGEST_REST_MS) : TICK_MS, ANY_AGE)
    if (failure && !NEEDS_PERSON.includes(failure.kind) && window.navigator.onLine) plan(0, unlessWithin)
    else if (failure) tell(failure)
    arm()
  }

  let told: string | undefined
  function tell({ kind, message }: Failure): void {
    if (!NEEDS_PERSON.includes(kind) || told === kind || window.location.hash === '#/sync') return
    told = kind
    const action = { label: 'Sync settings', href: '#/sync' }
    notices.show({ topic: 'sync', text: `Sync has stopped. ${message}`, action, lasting: true })
  }

  function onReturn(): void {
    if (failures > 0) restUntil = 0
    plan(ON_RETURN_MS, -1)
  }

  worker.on('changed', ({ sync: status, altered, feeds }) => {
    if (status === undefined) return
    if (!status?.error) {
      notices.dismiss('sync')
      told = undefined
      if (failures > 0) failures = restUntil = 0
    }
    if (!status) return
    tellOfRefusal(parts, feeds)
    const { articles, feeds: waitingFeeds } = status.waiting
    if (!status.succeededAt && !status.error && !running) plan(0, ANY_AGE)
    else if (articles + waitingFeeds > 0 && (altered || feeds.length > 0)) plan(AFTER_CHANGE_MS, ANY_AGE)
  })
  window.addEventListener('focus', onReturn)
  window.addEventListener('online', onReturn)
  window.document.addEventListener('visibilitychange', () => {
    if (!window.document.hidden) onReturn()
    // A phone may freeze the page at any moment now.
    else if (sync.status?.waiting.articles) parts.try(sync.run({ unlessWithin: ANY_AGE }))
  })
  window.setInterval(() => {
    const interval = catalog.settings.interval * 60_000
    const age = Math.abs(now() - (sync.status?.succeededAt ?? 0))
    if (interval > 0 && age > interval && !running) plan(0, interval)
  }, TICK_MS)
  followEpisodes(parts, sync)
  plan(0, -1)
}

/** Only the first refusal, and only as it happens. The sync screen lists them all. */
function tellOfRefusal({ notices, platform }: ScheduleParts, feeds: Subscription[]): void {
  for (const feed of feeds) {
    const refusal = feed.server?.refusal
    if (refusal?.count !== 1 || platform.now() - refusal.at > REST_MS) continue
    const action = { label: 'Details', href: '#/sync' }
    notices.show({ topic: 'refusal', text: `“${titleOf(feed)}”: ${refusal.message}`, action })
  }
}

/** No server announces a new playing position, so it is asked for when an episode is opened. */
function followEpisodes(parts: ScheduleParts, sync: Runner): void {
  const { story, worker } = parts
  $effect.root(() => {
    const id = $derived(
      sync.status?.server === 'Miniflux' && story.article?.episodes.length ? story.article.id : 0,
    )
    $effect(() => {
      if (id) parts.try(worker.call('sync/readPosition', { id }).then(() => story.reload()))
    })
  })
}

import type { Subscription } from '../../library/index.ts'
import { isCheckedHere } from '../catalog/source.ts'
import { needsRoute } from '../health/remedies.ts'
import { throttle } from '../platform/throttle.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { ByHandParts } from './refreshing.ts'
import { isDue, isDueOnReturn } from './schedule.ts'
import type { Platform } from '../platform/platform.ts'

export interface SchedulerParts extends ByHandParts {
  worker: WorkerClient
  platform: Platform
  try(action: Promise<unknown>): void
}

/** Short, so that little is added to the pause that a host asks for. */
const TICK_MS = 5000
/** A connection that comes and goes starts a round at most this often. */
const RECONNECT_MS = 60_000
/** How long to leave a network alone that claims to be up but reaches nobody. */
const NO_NETWORK_MS = 300_000

type Wanted = (feed: Subscription, interval: number, now: number) => boolean

/**
 * Starts the refreshes that nobody asks for. Any tab may, but a round holds a lock and decides from
 * the stored times of the last checks, so each feed is fetched by one tab only.
 */
export async function scheduleRefreshes(parts: SchedulerParts): Promise<void> {
  const { window, network, extension, now } = parts.platform
  const locks: LockManager | undefined = window.navigator.locks
  let restUntil = 0
  const dueOnReturn: Wanted = (...given) => isDueOnReturn(...given, parts.catalog.feeds.size)

  async function round(wanted: Wanted, { wait = false } = {}): Promise<void> {
    const pick = (feeds: Iterable<Subscription>): Subscription[] =>
      [...feeds]
        // The welcome feed comes with the app, so it needs no network.
        .filter((feed) => network.online() || feed.url === parts.platform.welcomeUrl)
        .filter((feed) => wanted(feed, parts.catalog.settings.interval, now()))
    if (pick(parts.catalog.feeds.values()).length === 0) return
    const run = async (): Promise<void> => {
      const { feeds } = await parts.worker.call('library/catalog')
      const { failed, cancelled } = await parts.refresher.refresh(pick(feeds))
      parts.afterRefresh()
      const unreached = failed.some(({ failure }) => failure.kind === 'offline')
      if (cancelled || unreached)
        restUntil = now() + (cancelled ? parts.catalog.settings.interval * 60_000 : NO_NETWORK_MS)
    }
    const running = locks
      ? locks.request('tidings-refresh', { ifAvailable: !wait }, (lock) => lock && run())
      : run()
    await running.catch((thrown) => {
      restUntil = now() + NO_NETWORK_MS
      parts.notices.report(thrown)
    })
  }

  let day = new Date(now()).getDate()
  function tick(): void {
    // Today's count changes at midnight, with no change in the library.
    if (day !== (day = new Date(now()).getDate())) parts.try(parts.catalog.load())
    if (now() >= restUntil) void round(isDue)
  }
  window.setInterval(tick, TICK_MS)
  window.document.addEventListener('visibilitychange', tick)
  window.addEventListener(
    'online',
    throttle(() => round(dueOnReturn), RECONNECT_MS),
  )

  const retryBlocked = (): void => {
    if (!['ready', 'userscript'].includes(extension.state())) return
    parts.notices.dismiss('blocked')
    void round((feed) => !feed.paused && isCheckedHere(feed) && needsRoute(feed), { wait: true })
  }
  extension.onChange(retryBlocked)

  // A further tab is no new launch.
  const alone = !(await locks?.query())?.held?.some(({ name }) => name === 'tidings-open')
  void locks?.request('tidings-open', { mode: 'shared' }, () => new Promise(() => {}))
  await round(alone ? dueOnReturn : isDue)
  retryBlocked()
}

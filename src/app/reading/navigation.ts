import { viewHref } from '../shell/routes.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Router } from '../shell/router.svelte.ts'
import type { ArticleList } from './list.svelte.ts'
import type { Story } from './story.svelte.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import type { HostPool } from '../fetching/pool.ts'
import type { Platform } from '../platform/platform.ts'
import { t } from '../text/messages.ts'

export interface NavigationParts {
  worker: WorkerClient
  router: Router
  list: ArticleList
  story: Story
  notices: Notices
  pool: HostPool
  platform: Pick<Platform, 'now' | 'onePane'>
}

/** Stories that are shown in place of a list, as in Catch up. */
export interface Sequence {
  href: string
  /** In the order shown. */
  ids: number[]
  isUnread(id: number): boolean
  /** Marks the part that the person is at read. */
  clearCurrent(): Promise<void>
}

/** Steps quicker than this share a history entry: browsers refuse a page that adds too many. */
const SKIMMING_MS = 300

/** Moving from story to story within the open view. */
export class Navigation {
  sequence?: Sequence
  readonly #parts: NavigationParts
  #steppedAt = 0
  #closedAt = 0
  /** The visit to a view in which a story was last chosen. */
  #since?: number

  constructor(parts: NavigationParts) {
    this.#parts = parts
  }

  /** On a phone the stories of a list share one entry, so that Back always leads to the list. */
  choose(id: number, skimming = false): void {
    const { router, list, story, platform } = this.#parts
    if (id === story.id) return
    this.#parts.pool.makeWay()
    const open = story.id !== undefined
    const replace = open && (skimming || platform.onePane())
    this.#since = list.since
    const { top, overList } = router.place
    const place = { since: list.since, top, overList: replace ? overList : !open }
    router.go(this.#hrefOf(id), { replace, place })
  }

  close(): void {
    const { router, list, platform } = this.#parts
    // Going back takes a moment, and a second press in it would go back twice.
    if (platform.now() - this.#closedAt < SKIMMING_MS && router.place.overList) return
    this.#closedAt = platform.now()
    if (router.place.overList) router.back()
    else router.go(this.#hrefOf(), { replace: true, place: { since: list.since, top: router.place.top } })
  }

  async step(by: 1 | -1): Promise<void> {
    const { list, story, router } = this.#parts
    if (this.sequence) return this.#stepIn(this.sequence, by)
    if (list.loading) await list.opened
    if (by === 1 && this.#index() === list.ids.length - 1) await list.extend()
    const [first = 0, last = 0] = list.viewport?.range() ?? []
    // With the story closed, go on from it while its row is still in sight.
    const from = list.ids.indexOf(story.last ?? 0)
    const inList =
      story.id === undefined ? from >= first && from <= last && router.place.since === this.#since : from >= 0
    this.#goTo(inList ? from + by : first)
  }

  /** The next unread story below, else above, else the first in Unread. */
  async nextUnread(): Promise<void> {
    const { list, story, worker, notices, router } = this.#parts
    if (this.sequence) return this.#stepIn(this.sequence, 1, true)
    await list.opened
    const { view, since } = list
    if (!view) return
    const stayed = (): boolean => view === list.view && !list.loading
    const id = await worker.call('library/nextUnread', { view, since, from: story.id })
    if (id !== null) {
      while (stayed() && !list.ids.includes(id) && (await list.extend()));
      if (!stayed()) return
      if (list.ids.includes(id)) this.#goTo(list.ids.indexOf(id))
      else this.choose(id)
      return
    }
    const elsewhere = await worker.call('library/nextUnread', { view: { kind: 'unread' }, from: story.id })
    if (!stayed()) return
    if (elsewhere === null) notices.show({ topic: 'reading', text: t('list.noMoreUnread') })
    else router.go(viewHref({ kind: 'unread' }, elsewhere))
  }

  #hrefOf(story?: number): string {
    if (!this.sequence) return viewHref(this.#parts.list.view, story)
    return story ? `${this.sequence.href}?story=${story}` : this.sequence.href
  }

  #stepIn({ ids, isUnread }: Sequence, by: 1 | -1, unreadOnly = false): void {
    const at = ids.indexOf(this.#parts.story.last ?? 0)
    this.#open(unreadOnly ? [...ids.slice(at + 1), ...ids].find(isUnread) : ids[at < 0 ? 0 : at + by])
  }

  #index(): number {
    const { list, story } = this.#parts
    return story.id === undefined ? -1 : list.ids.indexOf(story.id)
  }

  #goTo(index: number): void {
    this.#open(this.#parts.list.ids[index])
  }

  #open(id: number | undefined): void {
    if (id === undefined) return
    const now = this.#parts.platform.now()
    this.choose(id, now - this.#steppedAt < SKIMMING_MS)
    this.#steppedAt = now
  }
}

import { SvelteMap } from 'svelte/reactivity'
import type { Update, Counts, Settings, Subscription, View } from '../../library/index.ts'
import { buildTree, type Folder } from './tree.ts'
import type { WorkerClient } from '../platform/worker.ts'

/** The page's copy of subscriptions, counts and settings. It changes only when the worker reports a change. */
export class Catalog {
  readonly feeds = new SvelteMap<number, Subscription>()
  /** Rebuilt only when a name, folder or order changes, not at every check of every feed. */
  tree: Folder = $state.raw(buildTree([]))
  counts: Counts = $state.raw({
    unread: 0,
    today: 0,
    starred: 0,
    hidden: 0,
    feeds: {},
    folders: {},
    tags: {},
  })
  /** Set at launch, before anything that reads it is drawn. */
  settings: Settings = $state.raw()!
  damaged = $state(0)
  loaded = $state(false)
  readonly #worker: WorkerClient

  constructor(worker: WorkerClient) {
    this.#worker = worker
  }

  async load(): Promise<void> {
    const { feeds, counts, damaged } = await this.#worker.call('library/catalog')
    this.feeds.clear()
    for (const feed of feeds) this.feeds.set(feed.id, feed)
    this.tree = buildTree(feeds)
    this.counts = counts
    this.damaged = damaged
    this.loaded = true
  }

  /** The feeds of a feed's or a folder's view. Other views have no feeds of their own. */
  feedsIn(view: View): Subscription[] | undefined {
    const all = [...this.feeds.values()]
    if (view.kind === 'feed') return all.filter(({ id }) => id === view.id)
    if (view.kind === 'folder')
      return all.filter(({ folder }) => view.path.every((name, i) => folder[i] === name))
  }

  apply({ feeds, counts, settings }: Update): void {
    if (counts) this.counts = counts
    if (settings) this.settings = settings
    let reshaped = false
    for (const feed of feeds) {
      reshaped ||= placeOf(this.feeds.get(feed.id)) !== placeOf(feed)
      if (feed.removedAt) this.feeds.delete(feed.id)
      else this.feeds.set(feed.id, feed)
    }
    if (reshaped) this.tree = buildTree([...this.feeds.values()])
  }
}

function placeOf(feed?: Subscription): string {
  return !feed || feed.removedAt
    ? ''
    : JSON.stringify([feed.customTitle || feed.title, feed.folder, feed.order])
}

import type { Failure, Subscription } from '../../library/index.ts'
import type { FeedPatch } from '../../library/subscriptions/editing.ts'
import { addressesFor } from '../../net/index.ts'
import type { App } from '../app.svelte.ts'
import { count } from '../format.ts'
import { deliver } from '../refresh/deliver.ts'
import { refreshByHand } from '../refresh/refreshing.ts'
import { viewHref } from '../routes.ts'
import { askToPersist } from '../upkeep.ts'
import type { Candidate } from './discovery.ts'
import { isPassing } from './remedies.ts'
import { titleOf } from './tree.ts'

/** What a person does to their subscriptions. */
export class Subscriptions {
  readonly #app: App

  constructor(app: App) {
    this.#app = app
  }

  /** Subscribes to a feed that discovery has read, or to a blocked one that will wait for a route. */
  async follow(
    { url, approvedHost, reply, failure }: Candidate,
    folder: string[] = [],
  ): Promise<Subscription> {
    const { worker, notices } = this.#app
    // An address that only leads to a feed in the library is that feed.
    const same = reply?.redirect && (await worker.call('library/find', { url: reply.url }))
    const [result] = await worker.call('library/subscribe', {
      feeds: [{ url: same ? same.url : url, folder, approvedHost }],
    })
    const { feed, added } = result!
    void askToPersist(this.#app)
    if (!added) notices.show({ topic: 'feeds', text: `You already follow “${titleOf(feed)}”.` })
    else if (reply) await deliver(worker, feed, reply)
    else if (failure?.kind !== 'offline')
      await worker.call('library/record', { feed: feed.id, address: url, failure })
    return feed
  }

  /** A blocked address that was kept has turned out to be a site: follows its feed, as "Add feed" would have. */
  async findFeedOf(site: Subscription): Promise<void> {
    const { feeds } = await this.#app.discover(site.url)
    if (feeds.length !== 1) return
    const { url, reply } = feeds[0]!
    await this.edit([site.id], { url })
    await deliver(this.#app.worker, { ...site, url }, reply!)
  }

  show(feed: Subscription): void {
    this.#app.router.go(viewHref({ kind: 'feed', id: feed.id }))
  }

  async edit(ids: number[], patch: FeedPatch): Promise<void> {
    await this.#app.worker.call('library/edit', { edits: ids.map((id) => ({ id, patch })) })
  }

  /** A changed address was typed by the person, so its host is approved, and it is checked at once. */
  async rewrite(
    edits: { feed: Subscription; name: string; address: string; more?: FeedPatch }[],
  ): Promise<void> {
    const { worker, catalog } = this.#app
    const patched = edits.map(({ feed, name, address, more }) => {
      const patch: FeedPatch = {
        ...more,
        customTitle: name.trim() === feed.title ? undefined : name.trim() || undefined,
      }
      if (address.trim() === feed.url) return { id: feed.id, patch }
      const url = addressesFor(address)[0]!
      // A feed that was paused because it is gone deserves a try at its new address.
      if (feed.health.error?.kind === 'gone') patch.paused = false
      return { id: feed.id, patch: { ...patch, url, approvedHost: new URL(url).hostname } }
    })
    await worker.call('library/edit', { edits: patched })
    const moved = patched.flatMap(({ id, patch }) => (patch.url && catalog.feeds.get(id)) || [])
    if (moved.length > 0) this.#app.try(refreshByHand(this.#app, moved))
  }

  async remove(ids: number[]): Promise<void> {
    const { worker, catalog, notices } = this.#app
    const only = ids.length === 1 && catalog.feeds.get(ids[0]!)
    const removal = await worker.call('library/unsubscribe', { ids })
    notices.offerUndo(`Unsubscribed from ${only ? `“${titleOf(only)}”` : count(ids.length, 'feed')}.`, () =>
      worker.call('library/undoRemoval', removal),
    )
  }

  /**
   * Saves the default feed, subscribing first if need be. An address that cannot be read just now is
   * saved all the same, and the reason is given back; one that is certainly no feed is refused.
   */
  async setDefault(typed: string): Promise<Failure | undefined> {
    const { worker } = this.#app
    if (typed.trim() === '') return void (await this.#app.configure({ defaultFeedUrl: '' }))
    const url = addressesFor(typed)[0]!
    let feed = await worker.call('library/find', { url })
    let failure: Failure | undefined
    if (!feed) {
      const { feeds, failed } = await this.#app.discover(typed)
      const candidate = failed ?? feeds[0]!
      failure = candidate.failure
      if (failure && !isPassing(failure)) throw failure
      feed = await this.follow(candidate)
    }
    await this.#app.configure({ defaultFeedUrl: feed.url })
    return failure
  }
}

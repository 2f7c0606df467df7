import type { Failure, Subscription } from '../../library/index.ts'
import type { FeedPatch } from '../../library/subscriptions/editing.ts'
import { addressesFor } from '../../net/index.ts'
import type { App } from '../app.svelte.ts'
import { count } from '../format.ts'
import { deliver } from '../refresh/deliver.ts'
import { viewHref } from '../routes.ts'
import { failureOf } from '../worker.ts'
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
    const [result] = await worker.call('library/subscribe', { feeds: [{ url, folder, approvedHost }] })
    const { feed, added } = result!
    if (!added) notices.show({ topic: 'feeds', text: `You already follow “${titleOf(feed)}”.` })
    else if (reply) await deliver(worker, feed, reply)
    else if (failure?.kind !== 'offline')
      await worker.call('library/record', { feed: feed.id, address: url, failure })
    return feed
  }

  show(feed: Subscription): void {
    this.#app.router.go(viewHref({ kind: 'feed', id: feed.id }))
  }

  async edit(ids: number[], patch: FeedPatch): Promise<void> {
    await this.#app.worker.call('library/edit', { edits: ids.map((id) => ({ id, patch })) })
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
      const [candidate] = await this.#app.discover(typed).catch((thrown): Candidate[] => {
        failure = failureOf(thrown)
        if (!isPassing(failure)) throw thrown
        return [{ url, approvedHost: new URL(url).hostname, failure }]
      })
      feed = await this.follow(candidate!)
    }
    await this.#app.configure({ defaultFeedUrl: feed.url })
    return failure
  }
}

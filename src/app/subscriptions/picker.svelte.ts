import { SvelteMap } from 'svelte/reactivity'
import { SUBJECTS, type Subject } from '../../directory/subjects.ts'
import { askToPersist } from '../platform/persistence.ts'
import { refreshByHand } from '../refresh/refreshing.ts'
import { t } from '../text/messages.ts'
import type { SubscriptionParts } from './subscriptions.ts'
import { suggestionsOn, type Suggestion, type SuggestionParts } from './suggestions.ts'

export interface Offer extends Suggestion {
  subject: Subject
  /** It is ticked until the person says otherwise. */
  advised: boolean
}

/** For each subject. */
const ADVISED = 3
const MOST_READY = 6
const MOST_BLOCKED = 4

/** Choosing feeds by subject. */
export class SubjectPicker {
  readonly subjects = SUBJECTS
  busy = $state(false)
  readonly #parts: SubscriptionParts & SuggestionParts
  readonly #picked = new SvelteMap<Subject, Offer[]>()
  readonly #ticked = new SvelteMap<string, boolean>()

  constructor(parts: SubscriptionParts & SuggestionParts) {
    this.#parts = parts
  }

  /** A feed on two of the subjects is offered under the first. */
  get offers(): Offer[] {
    const all = [...this.#picked.values()].flat()
    return all.filter((offer) => offer === all.find(({ url }) => url === offer.url))
  }

  get chosen(): Offer[] {
    return this.offers.filter((offer) => !offer.followed && this.isTicked(offer))
  }

  has(subject: Subject): boolean {
    return this.#picked.has(subject)
  }

  async toggle(subject: Subject): Promise<void> {
    if (this.#picked.delete(subject)) return
    this.#picked.set(subject, [])
    const feeds = await suggestionsOn(this.#parts, subject)
    const offers = [
      ...feeds.filter(({ needs }) => !needs).slice(0, MOST_READY),
      ...feeds.filter(({ needs }) => needs).slice(0, MOST_BLOCKED),
    ].map((feed, i) => ({ ...feed, subject, advised: !feed.needs && i < ADVISED }))
    if (this.has(subject)) this.#picked.set(subject, offers)
  }

  isTicked({ url, advised, followed }: Offer): boolean {
    return followed || (this.#ticked.get(url) ?? advised)
  }

  tick({ url }: Offer, ticked: boolean): void {
    this.#ticked.set(url, ticked)
  }

  /** Subscribes, in a folder for each subject, and shows the stories as they arrive. */
  async follow(): Promise<void> {
    const { worker, router } = this.#parts
    const feeds = this.chosen.map(({ url, title, subject }) => ({
      url,
      title,
      folder: [t(`subjects.${subject}`)],
    }))
    if (this.busy || feeds.length === 0) return
    const go = router.fromHere()
    this.busy = true
    const results = await worker.call('library/subscribe', { feeds }).finally(() => (this.busy = false))
    void askToPersist(this.#parts)
    go('#/unread')
    await refreshByHand(
      this.#parts,
      results.map(({ feed }) => feed),
    )
  }
}

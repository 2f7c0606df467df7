import type { Article, Failure, KeptText } from '../../library/index.ts'
import { failureOf } from '../platform/worker.ts'
import type { Story } from './story.svelte.ts'
import type { FullTextParts, Refused } from '../offline/full-text.ts'

export interface StoryTextParts extends FullTextParts {
  story: Story
  offline: { nudge(): void }
}

type Work = typeof import('../offline/full-text.ts')

/** In characters. A text this short was no more than a teaser itself. */
const TEASER = 300

interface State {
  /** Where there is a full text, it and not the feed's version is shown. */
  shown: boolean
  busy?: boolean
  failure?: Failure
  /** The page's text, where the failure is that it does not seem to be this story. */
  refused?: Refused['page']
}

/** Which text of the open story is shown, and how fetching its page is going. */
export class FullText {
  #state: State & { id?: number } = $state.raw({ shown: true })
  #version: { id?: number; kept?: KeptText } = $state.raw({})
  readonly #parts: StoryTextParts

  constructor(parts: StoryTextParts) {
    this.#parts = parts
  }

  get state(): State {
    return this.#state.id === this.#parts.story.article?.id ? this.#state : { shown: true }
  }

  /** The earlier text that is shown in place of the publisher's latest. It is, unasked, where little of it is left. */
  keptTextOf({ id, body }: Article): KeptText | undefined {
    if (this.#version.id === id) return this.#version.kept
    if (!body || body.fullText) return undefined
    return body.kept?.findLast(
      ({ html }) => html.length > (body.html ? Math.max(TEASER, body.html.length * 2) : 0),
    )
  }

  showKept({ id }: Article, kept?: KeptText): void {
    this.#version = { id, kept }
  }

  /** Switches between the two texts, fetching the full one first if there is none. `chosen` says that the person asked. */
  async toggle(chosen = true): Promise<void> {
    const { article } = this.#parts.story
    if (!article?.body?.fullText) return this.fetch(chosen)
    if (this.state.busy) return
    this.showKept(article)
    this.#state = { id: article.id, shown: !this.state.shown }
  }

  /** Fetches the page, also where a full text is stored. That one stays if this fails. */
  fetch(chosen = true): Promise<void> {
    return this.#change((work, article) => work.fetchOrAsk(this.#parts, article, chosen))
  }

  async useRefused(): Promise<void> {
    const { refused } = this.state
    if (refused) await this.#change((work, article) => work.storeFullText(this.#parts, article, refused))
  }

  async #change(action: (work: Work, article: Article) => Promise<void>): Promise<void> {
    const { story, offline } = this.#parts
    const { article } = story
    if (!article || this.state.busy) return
    const { id } = article
    this.showKept(article)
    const waiting = (this.#state = { id, shown: true, busy: true })
    let outcome: Partial<State> = {}
    try {
      await action(await import('../offline/full-text.ts'), article)
      offline.nudge()
      if (story.id === id) await story.reload()
    } catch (thrown) {
      outcome = { failure: failureOf(thrown), refused: (thrown as Partial<Refused>).page }
    }
    if (this.#state === waiting) this.#state = { id, shown: true, ...outcome }
  }
}

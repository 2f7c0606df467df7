import type { Article, Failure, KeptText } from '../../library/index.ts'
import { failureOf } from '../platform/worker.ts'
import type { Story } from './story.svelte.ts'
import type { FullTextParts } from '../offline/full-text.ts'

export interface StoryTextParts extends FullTextParts {
  story: Story
}

/** In characters. A text this short was no more than a teaser itself. */
const TEASER = 300

interface State {
  /** Where there is a full text, it and not the feed's version is shown. */
  shown: boolean
  busy?: boolean
  failure?: Failure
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
    const { story } = this.#parts
    const { article } = story
    if (!article || this.state.busy) return
    const { id } = article
    this.showKept(article)
    if (article.body?.fullText) return void (this.#state = { id, shown: !this.state.shown })
    const waiting = (this.#state = { id, shown: true, busy: true })
    let failure: Failure | undefined
    try {
      await (await import('../offline/full-text.ts')).fetchFullText(this.#parts, article, { chosen })
      if (story.id === id) await story.reload()
    } catch (thrown) {
      failure = failureOf(thrown)
    }
    if (this.#state === waiting) this.#state = { id, shown: true, failure }
  }
}

import type { Failure } from '../../library/index.ts'
import type { App } from '../app.svelte.ts'
import { failureOf } from '../worker.ts'

interface State {
  /** Where there is a full text, it and not the feed's version is shown. */
  shown: boolean
  busy?: boolean
  failure?: Failure
}

/** Which text of the open story is shown, and how fetching its page is going. */
export class FullText {
  #state: State & { id?: number } = $state.raw({ shown: true })
  readonly #app: App

  constructor(app: App) {
    this.#app = app
  }

  get state(): State {
    return this.#state.id === this.#app.story.article?.id ? this.#state : { shown: true }
  }

  /** Switches between the two texts, fetching the full one first if there is none. */
  async toggle(): Promise<void> {
    const { story } = this.#app
    const { article } = story
    if (!article || this.state.busy) return
    const { id } = article
    if (article.body?.fullText) return void (this.#state = { id, shown: !this.state.shown })
    const waiting = (this.#state = { id, shown: true, busy: true })
    let failure: Failure | undefined
    try {
      await (await import('../offline/full-text.ts')).fetchFullText(this.#app, article)
      if (story.id === id) await story.reload()
    } catch (thrown) {
      failure = failureOf(thrown)
    }
    if (this.#state === waiting) this.#state = { id, shown: true, failure }
  }
}

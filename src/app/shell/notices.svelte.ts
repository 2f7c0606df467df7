import { failureOf } from '../platform/worker.ts'
import { t } from '../text/messages.ts'

export interface Notice {
  /** A new notice replaces an earlier one on the same topic. */
  topic: string
  text: string
  tone?: 'error'
  action?: { label: string; href: string } | { label: string; run: () => unknown }
  /** Stays until it is dismissed or followed. */
  lasting?: boolean
}

const SHOWN_MS = 6000
/** Less than `UNDO_MS`. */
const SHOWN_WITH_ACTION_MS = 12_000
const MOST_UNDOS = 40

const RELOAD = { label: t('common.reload'), run: () => location.reload() }
const REMEDIES: Record<string, Notice['action']> = {
  'storage-full': { label: t('storage.free'), href: '#/settings' },
  'missing-part': RELOAD,
  'newer-format': RELOAD,
  'no-storage': RELOAD,
}

/** Short messages at the foot of the screen, and the steps that can be undone. */
export class Notices {
  shown: Notice[] = $state.raw([])
  readonly #undos: { text: string; run: () => Promise<unknown>; at: number }[] = []

  show(notice: Notice): void {
    this.shown = [...this.shown.filter(({ topic }) => topic !== notice.topic), notice]
    if (!notice.lasting)
      setTimeout(() => this.dismiss(notice), notice.action ? SHOWN_WITH_ACTION_MS : SHOWN_MS)
  }

  dismiss(which: Notice | string): void {
    this.shown = this.shown.filter((notice) => notice !== which && notice.topic !== which)
  }

  /** Runs a notice's action, which is the end of the notice. */
  async follow(notice: Notice): Promise<void> {
    this.dismiss(notice)
    if (notice.action && 'run' in notice.action) await notice.action.run()
  }

  /** A notice has done its job once the person is where it leads, however they got there. */
  arrivedAt(href: string): void {
    for (const notice of this.shown)
      if (notice.action && 'href' in notice.action && notice.action.href === href) this.dismiss(notice)
  }

  /** An undo outlives its notice: the `z` key reaches each in turn, the latest first. */
  offerUndo(text: string, run: () => Promise<unknown>): void {
    if (this.#undos.push({ text, run, at: Date.now() }) > MOST_UNDOS) this.#undos.shift()
    this.#showUndo(text)
  }

  async undo(): Promise<void> {
    const [latest, earlier] = [this.#undos.pop(), this.#undos.at(-1)]
    this.dismiss('undo')
    await latest?.run().catch(this.report)
    // Its notice was replaced while the person may still have wanted it.
    const wasReplaced =
      earlier && earlier === this.#undos.at(-1) && latest!.at - earlier.at < SHOWN_WITH_ACTION_MS
    if (wasReplaced && Date.now() - latest!.at < SHOWN_WITH_ACTION_MS) this.#showUndo(earlier.text)
  }

  #showUndo(text: string): void {
    this.show({ topic: 'undo', text, action: { label: t('common.undo'), run: () => this.undo() } })
  }

  readonly report = (thrown: unknown): void => {
    const { kind, message } = failureOf(thrown)
    if (kind === 'cancelled') return
    this.show({ topic: 'error', text: message, tone: 'error', action: REMEDIES[kind], lasting: true })
  }
}

import { failureOf } from '../platform/worker.ts'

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
const SHOWN_WITH_ACTION_MS = 12_000

const RELOAD = { label: 'Reload', run: () => location.reload() }
const REMEDIES: Record<string, Notice['action']> = {
  'storage-full': { label: 'Free up space', href: '#/settings' },
  'missing-part': RELOAD,
  'newer-format': RELOAD,
  'no-storage': RELOAD,
}

/** Short messages at the foot of the screen, and the undo that goes with the latest. */
export class Notices {
  shown: Notice[] = $state.raw([])
  #undo?: () => Promise<unknown>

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

  /** The undo outlives its notice: the `z` key reaches it until another takes its place. */
  offerUndo(text: string, undo: () => Promise<unknown>): void {
    this.#undo = undo
    this.show({ topic: 'undo', text, action: { label: 'Undo', run: () => this.undo() } })
  }

  async undo(): Promise<void> {
    const undo = this.#undo
    this.#undo = undefined
    this.dismiss('undo')
    await undo?.().catch(this.report)
  }

  readonly report = (thrown: unknown): void => {
    const { kind, message } = failureOf(thrown)
    if (kind === 'cancelled') return
    this.show({ topic: 'error', text: message, tone: 'error', action: REMEDIES[kind], lasting: true })
  }
}

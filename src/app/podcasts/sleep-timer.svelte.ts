/** Stops the player after a time, or at the end of what it is playing. */
export class SleepTimer {
  /** The choice that is running: minutes, or the end. */
  choice: number | 'end' | undefined = $state()
  /** When the minutes are over. */
  until: number | undefined = $state()
  #timer?: ReturnType<typeof setTimeout>
  readonly #pause: () => void

  constructor(pause: () => void) {
    this.#pause = pause
  }

  set(choice?: number | 'end'): void {
    clearTimeout(this.#timer)
    this.choice = choice
    this.until = undefined
    if (typeof choice !== 'number') return
    this.until = Date.now() + choice * 60_000
    this.#timer = setTimeout(() => {
      this.set()
      this.#pause()
    }, choice * 60_000)
  }
}

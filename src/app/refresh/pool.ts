const PER_HOST = 2
const AT_ONCE = 16
/** A request that has taken this long no longer counts against `AT_ONCE`, so slow hosts hold up no other. */
const SLOW_MS = 1000

/** Starts requests as their hosts have room, taking the hosts in turn. */
export class HostPool {
  readonly #hosts = new Map<string, { active: number; waiting: (() => void)[] }>()
  #active = 0
  #paused = false

  async run<T>(url: string, task: () => Promise<T>): Promise<T> {
    const name = URL.canParse(url) ? new URL(url).hostname : ''
    const host = this.#hosts.get(name) ?? { active: 0, waiting: [] }
    this.#hosts.set(name, host)
    await new Promise<void>((start) => {
      host.waiting.push(start)
      this.#startWhatFits()
    })

    let counted = true
    const stepAside = (): void => {
      if (counted) this.#active--
      counted = false
      this.#startWhatFits()
    }
    const timer = setTimeout(stepAside, SLOW_MS)
    try {
      return await task()
    } finally {
      clearTimeout(timer)
      if (--host.active === 0 && host.waiting.length === 0) this.#hosts.delete(name)
      stepAside()
    }
  }

  /** While paused, no further request starts. */
  pause(paused: boolean): void {
    this.#paused = paused
    this.#startWhatFits()
  }

  #startWhatFits(): void {
    if (this.#paused) return
    for (const host of this.#hosts.values()) {
      while (this.#active < AT_ONCE && host.active < PER_HOST && host.waiting.length > 0) {
        host.active++
        this.#active++
        host.waiting.shift()!()
      }
      if (this.#active >= AT_ONCE) return
    }
  }
}

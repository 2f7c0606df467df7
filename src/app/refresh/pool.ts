const PER_HOST = 2
const AT_ONCE = 16
const MAKE_WAY_MS = 2000
/** The least time between two starts while the person reads. Each reply costs the processor alike, however fast it came. */
const PACE_MS = 150
/** A request that has taken this long no longer counts against `AT_ONCE`, so slow hosts hold up no other. */
const SLOW_MS = 1000

interface Host {
  active: number
  waiting: { start(): void; urgent: boolean }[]
}

export const hostOf = (url: string): string => (URL.canParse(url) ? new URL(url).host : '')

/** Starts requests as their hosts have room, taking the hosts in turn. */
export class HostPool {
  readonly #hosts = new Map<string, Host>()
  #active = 0
  #paused = false
  #makingWay?: ReturnType<typeof setTimeout>
  #resting = false

  /** Somebody is waiting for an `urgent` request, so only its own host can delay it. */
  async run<T>(url: string, task: () => Promise<T>, urgent = false): Promise<T> {
    const name = hostOf(url)
    const host = this.#hosts.get(name) ?? { active: 0, waiting: [] }
    this.#hosts.set(name, host)
    await new Promise<void>((start) => {
      host.waiting[urgent ? 'unshift' : 'push']({ start, urgent })
      this.#startWhatFits(host)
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

  /** The person is reading: for a moment, fewer requests compete with them for the processor. */
  makeWay(): void {
    clearTimeout(this.#makingWay)
    this.#makingWay = setTimeout(() => (this.#makingWay = undefined), MAKE_WAY_MS)
  }

  #rest(): void {
    this.#resting = true
    setTimeout(() => {
      this.#resting = false
      this.#startWhatFits()
    }, PACE_MS)
  }

  #startWhatFits(only?: Host): void {
    for (const host of only ? [only] : this.#hosts.values()) {
      while (host.active < PER_HOST && host.waiting[0]) {
        if (!host.waiting[0].urgent && (this.#paused || this.#resting || this.#active >= AT_ONCE)) break
        if (this.#makingWay && !this.#resting) this.#rest()
        host.active++
        this.#active++
        host.waiting.shift()!.start()
      }
    }
  }
}

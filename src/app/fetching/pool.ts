import { Pauses } from './pauses.ts'

const PER_HOST = 2
const AT_ONCE = 16
/** Long enough to draw a story and store its mark. */
const MAKE_WAY_MS = 80
/** For this long after a move, the person counts as reading. */
const READING_MS = 1000
/** A request that has taken this long no longer counts against `AT_ONCE`, so slow hosts hold up no other. */
const SLOW_MS = 1000

interface Host {
  name: string
  active: number
  waiting: { start(): void; urgent: boolean }[]
}

export const hostOf = (url: string): string => (URL.canParse(url) ? new URL(url).host : '')

/** Starts requests as their hosts have room, taking the hosts in turn. */
export class HostPool {
  readonly pauses = new Pauses(() => Date.now())
  readonly #hosts = new Map<string, Host>()
  #active = 0
  #paused = false
  #makingWay = false
  #resting = false
  #reading?: ReturnType<typeof setTimeout>
  #justStarted = false

  /** Somebody is waiting for an `urgent` request, so only its own host can delay it. */
  async run<T>(url: string, task: () => Promise<T>, urgent = false): Promise<T> {
    const name = hostOf(url)
    const host = this.#hosts.get(name) ?? { name, active: 0, waiting: [] }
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
      return await this.pauses.guard(name, task)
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

  /**
   * Called at each scroll or step through stories. No request starts for MAKE_WAY_MS, and calls are then ignored
   * for as long again, so reading at most halves the pace of a refresh. While the person reads, requests start
   * one to a task, because sixteen in one task would block several frames.
   */
  makeWay(): void {
    clearTimeout(this.#reading)
    this.#reading = setTimeout(() => (this.#reading = undefined), READING_MS)
    if (this.#makingWay) return
    this.#makingWay = this.#resting = true
    setTimeout(() => {
      this.#resting = false
      this.#startWhatFits()
      setTimeout(() => (this.#makingWay = false), MAKE_WAY_MS)
    }, MAKE_WAY_MS)
  }

  #takeTurn(): boolean {
    if (this.#paused || this.#resting || this.#justStarted || this.#active >= AT_ONCE) return false
    if (this.#reading === undefined) return true
    this.#justStarted = true
    setTimeout(() => {
      this.#justStarted = false
      this.#startWhatFits()
    })
    return true
  }

  #startWhatFits(only?: Host): void {
    for (const host of only ? [only] : this.#hosts.values()) {
      while (host.active < (this.pauses.has(host.name) ? 1 : PER_HOST) && host.waiting[0]) {
        if (!host.waiting[0].urgent && !this.#takeTurn()) break
        host.active++
        this.#active++
        host.waiting.shift()!.start()
      }
    }
  }
}

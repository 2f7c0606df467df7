import { parseRoute, type Route } from './routes.ts'

/** What one history entry remembers besides its address. */
export interface HistoryEntry {
  /** When the view was opened. */
  since?: number
  /** The row at the top of the list, and how far it is scrolled out of sight. */
  top?: { id: number; offset: number }
  /** The scroll position of the story, or of a screen such as Settings. */
  scroll?: number
  /** Its story has been opened before, so coming back must not mark it read again. */
  visited?: boolean
  /** The previous entry is this story's list, so the app's Back button can call `history.back()`. */
  overList?: boolean
  /** What "Add feed" held when the person left it to set up a route. */
  adding?: { address: string; folder: string[] }
  /** The filter and selection of the Subscriptions screen. */
  table?: TableState
}

export interface TableState {
  filter: string
  words: string
  picked: number[]
}

export interface Bookmark {
  href: string
  place: HistoryEntry
}

const STORAGE_KEY = 'tidings-places'
const MAX_ENTRIES = 100

/**
 * The hash, as state. Places live in memory and go to session storage when the page is left: scrolling
 * changes them far more often than browsers allow `replaceState`.
 */
export class Router {
  route: Route = $state.raw({ screen: 'read' })
  place: HistoryEntry = {}
  readonly #window: Window
  readonly #onArrive: () => void
  #places: Record<string, HistoryEntry> = {}
  #key = ''

  constructor(window: Window, onArrive: () => void) {
    this.#window = window
    this.#onArrive = onArrive
    try {
      this.#places = JSON.parse(window.sessionStorage.getItem(STORAGE_KEY) ?? '{}')
    } catch {
      // Without session storage, a reload starts at the top.
    }
    window.history.scrollRestoration = 'manual'
    window.addEventListener('popstate', () => this.#arrive())
    window.addEventListener('pagehide', () => this.#save())
    this.#read()
  }

  go(href: string, { replace = false, place = {} }: { replace?: boolean; place?: HistoryEntry } = {}): void {
    const key = this.#remember(place)
    this.#window.history[replace ? 'replaceState' : 'pushState']({ key }, '', href)
    this.#arrive()
  }

  /** For slow work that ends by navigating: gives a `go` that does nothing if the person has navigated since. */
  fromHere(): (...to: Parameters<Router['go']>) => boolean {
    const { place } = this
    return (...to) => {
      if (place !== this.place) return false
      this.go(...to)
      return true
    }
  }

  /** Changes the address without loading its view. */
  rewrite(href: string): void {
    this.#window.history.replaceState({ key: this.#key }, '', href)
    this.#read()
  }

  /** What `go` needs to come back to just here. */
  bookmark(): Bookmark {
    return { href: this.#window.location.hash || '#/', place: { ...this.place, overList: false } }
  }

  back(): void {
    this.#window.history.back()
  }

  #arrive(): void {
    this.#read()
    this.#onArrive()
  }

  #read(): void {
    const { history, location } = this.#window
    this.#key = history.state?.key
    if (!this.#places[this.#key]) history.replaceState({ key: (this.#key = this.#remember({})) }, '')
    this.place = this.#places[this.#key]!
    this.route = parseRoute(location.hash)
  }

  #remember(place: HistoryEntry): string {
    const key = `p${Math.random().toString(36).slice(2)}`
    this.#places[key] = place
    for (const old of Object.keys(this.#places).slice(0, -MAX_ENTRIES)) delete this.#places[old]
    return key
  }

  #save(): void {
    try {
      this.#window.sessionStorage.setItem(STORAGE_KEY, JSON.stringify(this.#places))
    } catch {
      // As above.
    }
  }
}

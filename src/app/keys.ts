import type { App } from './app.svelte.ts'
import { refreshByHand } from './refresh/refreshing.ts'

/** What shortcuts need of the screen. */
export interface Screen {
  /** Scrolls the story by a page, and tells whether there was any more of it. */
  page(direction: 1 | -1): boolean
  focus(part: 'search' | 'list' | 'story'): void
}

export interface Shortcut {
  group: 'Moving' | 'Stories' | 'Going to' | 'Everywhere'
  /** Each is a key, or two keys in a row with a space between. */
  keys: string[]
  label: string
  run(app: App, screen: Screen): unknown
}

export const SHORTCUTS: Shortcut[] = [
  { group: 'Moving', keys: ['j', 'ArrowDown'], label: 'Next story', run: (app) => app.navigation.step(1) },
  { group: 'Moving', keys: ['k', 'ArrowUp'], label: 'Previous story', run: (app) => app.navigation.step(-1) },
  { group: 'Everywhere', keys: ['r'], label: 'Refresh', run: (app) => refreshByHand(app) },
]

const CHORD_MS = 1500

/** Turns key presses into shortcuts, remembering the first key of a chord. */
export class Keyboard {
  #first?: { key: string; at: number }

  match(key: string, now: number): Shortcut | undefined {
    const first = this.#first
    this.#first = undefined
    const typed = first && now - first.at < CHORD_MS ? `${first.key} ${key}` : key
    const found = SHORTCUTS.find(({ keys }) => keys.includes(typed))
    if (!found && SHORTCUTS.some(({ keys }) => keys.some((each) => each.startsWith(`${key} `)))) {
      this.#first = { key, at: now }
    }
    return found
  }
}

import { cleanLink } from '../article/clean-link.ts'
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

type Run = Shortcut['run']

const group = (name: Shortcut['group'], entries: [label: string, keys: string[], run: Run][]): Shortcut[] =>
  entries.map(([label, keys, run]) => ({ group: name, label, keys, run }))

const goTo =
  (href: string): Run =>
  (app) =>
    app.router.go(href)

function openOriginal({ story, list, platform }: App): void {
  const url = (list.rows.get(story.id ?? 0) ?? story.article)?.url
  if (url) platform.window.open(cleanLink(url), '_blank', 'noreferrer')
}

export const SHORTCUTS: Shortcut[] = [
  ...group('Moving', [
    ['Next story', ['j', 'ArrowDown'], (app) => app.navigation.step(1)],
    ['Previous story', ['k', 'ArrowUp'], (app) => app.navigation.step(-1)],
    ['Next unread', ['n'], (app) => app.navigation.nextUnread()],
    [
      'Page down, then next unread',
      ['Space'],
      (app, screen) => screen.page(1) || app.navigation.nextUnread(),
    ],
    ['Page up', ['Shift+Space'], (_, screen) => screen.page(-1)],
    ['Into the story', ['ArrowRight'], (_, screen) => screen.focus('story')],
    ['Back to the list', ['ArrowLeft'], (_, screen) => screen.focus('list')],
    ['Close the story', ['Escape'], (app) => app.story.id && app.navigation.close()],
  ]),
  ...group('Stories', [
    ['Mark read or unread', ['m'], (app) => app.marking.toggle(app.story.id, 'read')],
    ['Star or unstar', ['s'], (app) => app.marking.toggle(app.story.id, 'starred')],
    ['Open the original', ['v'], openOriginal],
    ['Full text', ['f'], (app) => app.fullText.toggle()],
    ['Mark all as read', ['A'], (app) => app.marking.markView()],
    ['Mark older as read', ['O'], (app) => app.story.article && app.marking.markView(app.story.article)],
    ['Search', ['/'], (_, screen) => screen.focus('search')],
  ]),
  ...group('Going to', [
    ['Today', ['g t'], goTo('#/today')],
    ['Unread', ['g u'], goTo('#/unread')],
    ['All', ['g a'], goTo('#/all')],
    ['Starred', ['g s'], goTo('#/starred')],
    ['Subscriptions', ['g f'], goTo('#/subscriptions')],
    ['Settings', ['g ,'], goTo('#/settings')],
  ]),
  ...group('Everywhere', [
    ['Refresh', ['r'], (app) => refreshByHand(app)],
    ['Add a feed', ['a'], (app) => (app.dialog = { name: 'add' })],
    ['Undo', ['z'], (app) => app.notices.undo()],
    ['This help', ['?'], (app) => (app.dialog = { name: 'keys' })],
  ]),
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

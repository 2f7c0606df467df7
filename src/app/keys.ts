import { cleanLink } from '../article/strings/clean-link.ts'
import { refreshByHand, type ByHandParts } from './refresh/refreshing.ts'
import type { Router } from './shell/router.svelte.ts'
import type { ArticleList } from './reading/list.svelte.ts'
import type { Story } from './reading/story.svelte.ts'
import type { Navigation } from './reading/navigation.ts'
import type { Marking } from './reading/marking.ts'
import type { FullText } from './reading/full-text.svelte.ts'
import type { Dialog } from './shell/dialogs.ts'
import type { Platform } from './platform/platform.ts'

export interface KeyParts extends ByHandParts {
  router: Router
  list: ArticleList
  story: Story
  navigation: Navigation
  marking: Marking
  fullText: FullText
  dialog: Dialog | undefined
  platform: ByHandParts['platform'] & Pick<Platform, 'window'>
}

/** What shortcuts need of the screen. */
export interface Screen {
  /** Scrolls the story by a page, and tells whether there was any more of it. */
  page(direction: 1 | -1): boolean
  focus(part: 'search' | 'list' | 'story'): void
  toggleSidebar(): void
  /** The article whose row has the focus. */
  focusedRow(): number | undefined
}

export interface Shortcut {
  group: 'Moving' | 'Stories' | 'Going to' | 'Everywhere'
  /** Each is a key, or two keys in a row with a space between. */
  keys: string[]
  label: string
  run(parts: KeyParts, screen: Screen): unknown
}

type Run = Shortcut['run']

const group = (name: Shortcut['group'], entries: [label: string, keys: string[], run: Run][]): Shortcut[] =>
  entries.map(([label, keys, run]) => ({ group: name, label, keys, run }))

const goTo =
  (href: string): Run =>
  (parts) =>
    parts.router.go(href)

/** The focus follows the open story a moment later, so its row counts only where none is open. */
const targetOf = ({ story }: KeyParts, screen: Screen): number | undefined => story.id ?? screen.focusedRow()

function editTags(parts: KeyParts, screen: Screen): void {
  const id = targetOf(parts, screen)
  if (id) parts.dialog = { name: 'tags', id }
}

function openOriginal(parts: KeyParts, screen: Screen): void {
  const { story, list, platform } = parts
  const url = (list.rows.get(targetOf(parts, screen) ?? 0) ?? story.article)?.url
  if (url) platform.window.open(cleanLink(url), '_blank', 'noreferrer')
}

async function toggleRead(parts: KeyParts, screen: Screen): Promise<void> {
  const { story, marking } = parts
  const id = targetOf(parts, screen)
  // The very first story is marked only once the reader has loaded, and this must come after.
  if (story.loadReader) await story.firstMark
  await marking.toggle(id, 'read')
}

export const SHORTCUTS: Shortcut[] = [
  ...group('Moving', [
    ['Next story', ['j', 'ArrowDown'], (parts) => parts.navigation.step(1)],
    ['Previous story', ['k', 'ArrowUp'], (parts) => parts.navigation.step(-1)],
    ['Next unread', ['n'], (parts) => parts.navigation.nextUnread()],
    [
      'Page down, then next unread',
      ['Space'],
      (parts, screen) => screen.page(1) || parts.navigation.nextUnread(),
    ],
    ['Page up', ['Shift+Space'], (_, screen) => screen.page(-1)],
    ['Into the story', ['ArrowRight'], (_, screen) => screen.focus('story')],
    ['Back to the list', ['ArrowLeft'], (_, screen) => screen.focus('list')],
    ['Close the story', ['Escape'], (parts) => parts.story.id && parts.navigation.close()],
  ]),
  ...group('Stories', [
    ['Mark read or unread', ['m'], toggleRead],
    ['Star or unstar', ['s'], (parts, screen) => parts.marking.toggle(targetOf(parts, screen), 'starred')],
    ['Tags', ['t'], editTags],
    ['Open the original', ['v'], openOriginal],
    ['Full text', ['f'], (parts) => parts.fullText.toggle()],
    ['Mark all as read', ['A'], (parts) => parts.marking.markView()],
    [
      'Mark older as read',
      ['O'],
      (parts) => parts.story.article && parts.marking.markView(parts.story.article),
    ],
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
    ['Refresh', ['r'], (parts) => refreshByHand(parts)],
    ['Add a feed', ['a'], (parts) => (parts.dialog = { name: 'add' })],
    ['Save a page to read later', ['w'], (parts) => (parts.dialog = { name: 'save' })],
    ['Hide or show the sidebar', ['u'], (_, screen) => screen.toggleSidebar()],
    ['Undo', ['z'], (parts) => parts.marking.settled.then(() => parts.notices.undo())],
    ['This help', ['?'], (parts) => (parts.dialog = { name: 'keys' })],
  ]),
]

const CHORD_MS = 1500

/** Turns key presses into shortcuts, remembering the first key of a chord. */
export class Keyboard {
  #first?: { key: string; at: number }

  match(key: string, now: number): Shortcut | undefined {
    const first = this.#first
    this.#first = undefined
    const find = (typed: string): Shortcut | undefined => SHORTCUTS.find(({ keys }) => keys.includes(typed))
    const chord = first && now - first.at < CHORD_MS ? find(`${first.key} ${key}`) : undefined
    const found = chord ?? find(key)
    if (!found && SHORTCUTS.some(({ keys }) => keys.some((each) => each.startsWith(`${key} `)))) {
      this.#first = { key, at: now }
    }
    return found
  }
}

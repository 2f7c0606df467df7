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
import { toggleAll, type BulkMark, type BulkParts } from './reading/bulk.ts'
import { markAll, stepFeed } from './reading/next-feed.ts'
import type { Selection } from './reading/selection.svelte.ts'
import type { PlainKey } from './text/messages.ts'

export interface KeyParts extends ByHandParts {
  worker: BulkParts['worker']
  router: Router
  list: ArticleList
  story: Story
  selection: Selection
  navigation: Navigation
  marking: Marking
  fullText: FullText
  dialog: Dialog | undefined
  platform: ByHandParts['platform'] & Pick<Platform, 'window'>
}

export type AnnotateAction = 'highlight' | 'note' | 'story-note' | 'copy'

/** What shortcuts need of the screen. */
export interface Screen {
  /** Scrolls the story by a page, and tells whether there was any more of it. */
  page(direction: 1 | -1): boolean
  focus(part: 'search' | 'list' | 'story'): void
  toggleSidebar(): void
  /** The article whose row has the focus. */
  focusedRow(): number | undefined
  showMenu(id: number): void
  /** Acts on the text that is selected in the story. */
  annotate(action: AnnotateAction): void
}

export interface Shortcut {
  group: 'moving' | 'stories' | 'going' | 'everywhere'
  /** Each is a key, or two keys in a row with a space between. */
  keys: string[]
  label: PlainKey
  run(parts: KeyParts, screen: Screen): unknown
}

type Run = Shortcut['run']

const group = (name: Shortcut['group'], entries: [label: PlainKey, keys: string[], run: Run][]): Shortcut[] =>
  entries.map(([label, keys, run]) => ({ group: name, label, keys, run }))

const goTo =
  (href: string): Run =>
  (parts) =>
    parts.router.go(href)

/** The focus follows the open story a moment later, so its row counts only where none is open. */
const targetOf = ({ story }: KeyParts, screen: Screen): number | undefined => story.id ?? screen.focusedRow()

const onTarget =
  (act: (id: number, parts: KeyParts, screen: Screen) => unknown): Run =>
  (parts, screen) => {
    const id = targetOf(parts, screen)
    return id && act(id, parts, screen)
  }

/** While rows are selected, the key acts on them. */
const orSelected =
  (mark: BulkMark, run: Run): Run =>
  (parts, screen) =>
    parts.selection.active ? toggleAll(parts, [...parts.selection.ids], mark) : run(parts, screen)

function close({ selection, story, navigation }: KeyParts): void {
  if (selection.active) selection.clear()
  else if (story.id) navigation.close()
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
  ...group('moving', [
    ['keys.next', ['j', 'ArrowDown'], (parts) => parts.navigation.step(1)],
    ['keys.previous', ['k', 'ArrowUp'], (parts) => parts.navigation.step(-1)],
    ['keys.nextUnread', ['n'], (parts) => parts.navigation.nextUnread()],
    ['keys.pageDown', ['Space'], (parts, screen) => screen.page(1) || parts.navigation.nextUnread()],
    ['keys.pageUp', ['Shift+Space'], (_, screen) => screen.page(-1)],
    ['keys.nextFeed', ['J'], (parts) => stepFeed(parts, 1)],
    ['keys.previousFeed', ['K'], (parts) => stepFeed(parts, -1)],
    ['keys.intoStory', ['ArrowRight'], (_, screen) => screen.focus('story')],
    ['keys.toList', ['ArrowLeft'], (_, screen) => screen.focus('list')],
    ['keys.close', ['Escape'], close],
  ]),
  ...group('stories', [
    ['keys.read', ['m'], orSelected('read', toggleRead)],
    [
      'keys.star',
      ['s'],
      orSelected('starred', (parts, screen) => parts.marking.toggle(targetOf(parts, screen), 'starred')),
    ],
    [
      'keys.later',
      ['l'],
      orSelected(
        'later',
        onTarget((id, parts) => toggleAll(parts, [id], 'later')),
      ),
    ],
    ['keys.select', ['x'], onTarget((id, parts) => parts.selection.toggle(id))],
    ['keys.menu', ['.'], onTarget((id, _, screen) => screen.showMenu(id))],
    ['keys.tags', ['t'], onTarget((id, parts) => (parts.dialog = { name: 'tags', id }))],
    ['keys.original', ['v'], openOriginal],
    ['keys.fullText', ['f'], (parts) => parts.fullText.toggle()],
    ['keys.highlight', ['h'], (_, screen) => screen.annotate('highlight')],
    ['keys.note', ['H'], (_, screen) => screen.annotate('note')],
    ['keys.quote', ['q'], (_, screen) => screen.annotate('copy')],
    ['keys.markAll', ['A'], (parts) => parts.navigation.sequence?.clearCurrent() ?? markAll(parts)],
    ['keys.clear', ['c'], (parts) => parts.navigation.sequence?.clearCurrent()],
    ['keys.markOlder', ['O'], (parts) => parts.story.article && parts.marking.markView(parts.story.article)],
    ['keys.search', ['/'], (_, screen) => screen.focus('search')],
  ]),
  ...group('going', [
    ['keys.switcher', ['g g', 'Ctrl+K'], (parts) => (parts.dialog = { name: 'switcher' })],
    ['views.today', ['g t'], goTo('#/today')],
    ['views.unread', ['g u'], goTo('#/unread')],
    ['catchUp.title', ['g c'], goTo('#/catch-up')],
    ['views.all', ['g a'], goTo('#/all')],
    ['views.starred', ['g s'], goTo('#/starred')],
    ['highlights.title', ['g h'], goTo('#/highlights')],
    ['queue.title', ['g q'], goTo('#/queue')],
    ['sidebar.subscriptions', ['g f'], goTo('#/subscriptions')],
    ['sidebar.settings', ['g ,'], goTo('#/settings')],
  ]),
  ...group('everywhere', [
    ['keys.refresh', ['r'], (parts) => refreshByHand(parts)],
    ['keys.add', ['a'], (parts) => (parts.dialog = { name: 'add' })],
    ['keys.save', ['w'], (parts) => (parts.dialog = { name: 'save' })],
    ['keys.sidebar', ['u'], (_, screen) => screen.toggleSidebar()],
    ['keys.undo', ['z'], (parts) => parts.marking.settled.then(() => parts.notices.undo())],
    ['keys.help', ['?'], (parts) => (parts.dialog = { name: 'keys' })],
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

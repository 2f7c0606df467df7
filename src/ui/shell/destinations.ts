import type { LucideIconData } from '@lucide/icons'
import ArrowRight from '@lucide/icons/icons/arrow-right'
import Command from '@lucide/icons/icons/command'
import Compass from '@lucide/icons/icons/compass'
import Folder from '@lucide/icons/icons/folder'
import Search from '@lucide/icons/icons/search'
import Tag from '@lucide/icons/icons/tag'
import type { App } from '../../app/app.svelte.ts'
import { allFolders, feedsOf, titleOf } from '../../app/catalog/tree.ts'
import { allTags, tagHref, tagLabel } from '../../app/keeping/tags.ts'
import { SHORTCUTS, type Shortcut } from '../../app/keys.ts'
import { viewHref } from '../../app/shell/routes.ts'
import { t } from '../../app/text/messages.ts'
import type { Subscription } from '../../library/index.ts'
import { managingPlaces } from '../layout/places.ts'
import { screenOf } from './screen.ts'

export interface Destination {
  label: string
  detail?: string
  icon?: LucideIconData
  feed?: Subscription
  unread?: number
  /** The shortcut that does the same. */
  keys?: string
  run(): unknown
}

/** Of the keys for stories, these need none to be open. */
const ON_LISTS = ['keys.markAll', 'keys.search', 'keys.nextUnread', 'keys.nextFeed', 'keys.previousFeed']

/** Everything that the switcher can open or do just now. */
export function destinationsOf(app: App): Destination[] {
  const { catalog, router, story, list } = app
  const { counts, tree } = catalog
  const going = (href: string) => () => router.go(href)
  const places = [...managingPlaces(), { href: '#/discover', label: t('sidebar.discover'), icon: Compass }]
  const ofShortcut = ({ label, keys, run, group }: Shortcut): Destination => ({
    label: label === 'keys.help' ? t('keys.title') : t(label),
    icon: group === 'going' ? ArrowRight : Command,
    keys: keys[0],
    run: () => run(app, screenOf(app)),
  })
  const isView = ({ group, label }: Shortcut): boolean =>
    group === 'going' && label !== 'keys.switcher' && !places.some((place) => place.label === t(label))
  const isCommand = ({ group, label }: Shortcut): boolean =>
    group === 'everywhere' ||
    (label === 'keys.clear'
      ? !!app.navigation.sequence
      : ON_LISTS.includes(label)
        ? !!list.view
        : group === 'stories' && !!story.id)
  return [
    ...SHORTCUTS.filter(isView).map(ofShortcut),
    ...allFolders(tree).map(({ name, path, key }) => ({
      label: name,
      detail: path.slice(0, -1).join(' / ') || t('switcher.folder'),
      icon: Folder,
      unread: counts.folders[key],
      run: going(viewHref({ kind: 'folder', path })),
    })),
    ...feedsOf(tree).map((id) => {
      const feed = catalog.feeds.get(id)!
      return {
        label: titleOf(feed),
        detail: feed.folder.join(' / '),
        feed,
        unread: counts.feeds[id],
        run: going(`#/feed/${id}`),
      }
    }),
    ...allTags(counts).map((name) => ({
      label: tagLabel(name),
      detail: t('switcher.tag'),
      icon: Tag,
      run: going(tagHref(name)),
    })),
    ...catalog.settings.searches.map((query) => ({
      label: query,
      detail: t('switcher.search'),
      icon: Search,
      run: going(viewHref({ kind: 'search', query })),
    })),
    ...places.map(({ label, icon, href }) => ({ label, icon, run: going(href) })),
    ...SHORTCUTS.filter(isCommand).map(ofShortcut),
    ...(['light', 'dark', 'system'] as const).map((theme) => ({
      label: t(`switcher.${theme}`),
      icon: Command,
      run: () => app.configure({ theme }),
    })),
  ]
}

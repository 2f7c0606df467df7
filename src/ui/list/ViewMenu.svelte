<script lang="ts">
  import { layoutKey, layoutOf, type ListLayout } from '../../app/reading/layouts.ts'
  import { refreshByHand } from '../../app/refresh/refreshing.ts'
  import { useApp } from '../context.ts'
  import Menu, { type MenuItem } from '../controls/Menu.svelte'
  import { favouring, pausing, removeFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { t } from '../../app/text/messages.ts'

  const LAYOUTS: ListLayout[] = ['rows', 'headlines', 'cards']

  const app = useApp()
  const view = $derived(app.list.view)
  const settings = $derived(app.catalog.settings)
  const feed = $derived(view?.kind === 'feed' ? app.catalog.feeds.get(view.id) : undefined)
  const oldest = $derived(settings.order === 'oldest')

  function grouping(by: 'day' | 'feed'): Omit<MenuItem, 'label'> {
    const checked = settings.grouping === by
    return { checked, run: () => app.configure({ grouping: checked ? 'none' : by }) }
  }
</script>

<Menu
  label={t('list.options')}
  items={[
    ...LAYOUTS.map(
      (layout) =>
        view && {
          label: t(`list.${layout}`),
          radio: true,
          checked: layoutOf(view, app.catalog) === layout,
          run: () => app.configure({ layouts: { [layoutKey(view, app.catalog)]: layout } }),
        },
    ),
    { ...grouping('day'), label: t('list.byDay'), apart: true },
    !feed && { ...grouping('feed'), label: t('list.byFeed') },
    view?.kind !== 'search' && {
      label: t('list.oldestFirst'),
      checked: oldest,
      run: () => app.configure({ order: oldest ? 'newest' : 'oldest' }),
    },
    (view?.kind === 'feed' || view?.kind === 'folder') && {
      label: t('list.unreadOnly'),
      checked: settings.hideRead,
      run: () => app.configure({ hideRead: !settings.hideRead }),
    },
    view?.kind === 'folder' && {
      label: t('feeds.renameFolder'),
      apart: true,
      run: () => (app.dialog = { name: 'rename' }),
    },
    view?.kind === 'tag' && {
      label: t('list.editTag'),
      apart: true,
      run: () => (app.dialog = { name: 'edit-tag', tag: view.name }),
    },
    view && {
      label: t('markdown.export'),
      apart: true,
      run: () => (app.dialog = { name: 'export', subject: view }),
    },
    feed && { label: t('feeds.checkNow'), apart: true, run: () => refreshByHand(app, [feed]) },
    feed && favouring(app, feed),
    view && pausing(app, app.catalog.feedsIn(view) ?? []),
    feed && { label: t('feeds.details'), run: () => app.router.go(`#/subscriptions/${feed.id}`) },
    feed && { label: t('feeds.unsubscribe'), danger: true, run: () => removeFeeds(app, [feed.id]) },
  ]}
/>

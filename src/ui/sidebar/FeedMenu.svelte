<script lang="ts">
  import { onMount, type Component } from 'svelte'
  import { favouring, pausing, removeFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { markAllIn } from '../../app/reading/feed-actions.ts'
  import { viewTitle } from '../../app/reading/titles.ts'
  import { refreshByHand } from '../../app/refresh/refreshing.ts'
  import type { View } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import type { MenuItems } from '../controls/menu.ts'
  import MenuList from '../controls/MenuList.svelte'
  import { t } from '../../app/text/messages.ts'
  import { neighbourOf } from '../../app/catalog/ordering.ts'
  import { place, sortByName } from '../../app/subscriptions/arranging.ts'

  const { view, anchor }: { view: Extract<View, { kind: 'feed' | 'folder' }>; anchor: HTMLElement } = $props()
  const app = useApp()
  const { catalog } = app
  const id = $props.id()
  const feeds = $derived(catalog.feedsIn(view)!)
  let Dialog: Component<{ feeds: typeof feeds; onclose: () => void }> | undefined = $state.raw()
  const edit = async (): Promise<unknown> => (Dialog = (await import('../feeds/EditDialog.svelte')).default)
  const move = async (): Promise<unknown> => (Dialog = (await import('../feeds/MoveDialog.svelte')).default)

  /** These end in a notice, which would be out of reach behind the drawer. */
  const outside = (action: () => Promise<unknown>) => () => {
    app.dialog = undefined
    return action()
  }

  function moving(by: 1 | -1): MenuItems[number] {
    const entry = view.kind === 'feed' ? view.id : JSON.stringify(view.path)
    const beside = neighbourOf(catalog.tree, entry, by)
    // The browser takes the focus from an element that is moved.
    const run = (): Promise<void> => place(app, entry, beside!, by > 0).then(() => anchor.focus())
    return beside !== undefined && { label: t(by > 0 ? 'sidebar.down' : 'sidebar.up'), run }
  }

  const items: MenuItems = $derived([
    { label: t('feeds.markAll'), run: outside(() => markAllIn(app, view)) },
    {
      label: t('feeds.checkNow'),
      run: outside(() => refreshByHand(app, feeds)),
    },
    pausing(app, feeds),
    view.kind === 'feed' && feeds[0] && favouring(app, feeds[0]),
    ...(view.kind === 'feed'
      ? [
          { label: t('feeds.editMenu'), apart: true, run: edit },
          { label: t('feeds.moveMenu'), run: move },
          { label: t('feeds.details'), run: () => app.router.go(`#/subscriptions/${view.id}`) },
        ]
      : [
          {
            label: t('feeds.renameFolder'),
            apart: true,
            run: () => (app.dialog = { name: 'rename', path: view.path }),
          },
        ]),
    moving(-1),
    moving(1),
    feeds.some(({ order }) => order !== undefined) && {
      label: t('sidebar.sort'),
      run: () => sortByName(app),
    },
    {
      label: t(view.kind === 'feed' ? 'feeds.unsubscribe' : 'feeds.unsubscribeAll'),
      apart: true,
      danger: true,
      run: outside(() =>
        removeFeeds(
          app,
          feeds.map((feed) => feed.id),
        ),
      ),
    },
  ])

  onMount(() => {
    // Closing the menu gives the focus back to whatever had it.
    anchor.focus({ preventScroll: true })
    anchor.setAttribute('aria-expanded', 'true')
    document.getElementById(id)!.showPopover()
    return collapse
  })

  function collapse(): void {
    anchor.removeAttribute('aria-expanded')
  }
</script>

<MenuList
  {id}
  label={t('feeds.options', { title: viewTitle(view, catalog) ?? '' })}
  {items}
  {anchor}
  onclose={collapse}
/>
{#if Dialog}<Dialog {feeds} onclose={() => (Dialog = undefined)} />{/if}

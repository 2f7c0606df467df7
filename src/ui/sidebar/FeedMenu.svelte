<script lang="ts">
  import { onMount } from 'svelte'
  import { removeFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { markAllIn } from '../../app/reading/feed-actions.ts'
  import { viewTitle } from '../../app/reading/titles.ts'
  import { refreshByHand } from '../../app/refresh/refreshing.ts'
  import type { View } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import type { MenuItems } from '../controls/menu.ts'
  import MenuList from '../controls/MenuList.svelte'
  import EditDialog from '../feeds/EditDialog.svelte'
  import MoveDialog from '../feeds/MoveDialog.svelte'

  const { view, anchor }: { view: Extract<View, { kind: 'feed' | 'folder' }>; anchor: HTMLElement } = $props()
  const app = useApp()
  const { catalog } = app
  const id = $props.id()
  const feeds = $derived(
    [...catalog.feeds.values()].filter((feed) =>
      view.kind === 'feed' ? feed.id === view.id : view.path.every((name, i) => feed.folder[i] === name),
    ),
  )
  let dialog: 'edit' | 'move' | undefined = $state()

  /** These end in a notice, which would be out of reach behind the drawer. */
  const outside = (action: () => Promise<unknown>) => () => {
    app.dialog = undefined
    return action()
  }

  const items: MenuItems = $derived([
    { label: 'Mark all as read', run: outside(() => markAllIn(app, view)) },
    {
      label: 'Check now',
      run: outside(() =>
        refreshByHand(
          app,
          feeds.filter(({ paused }) => !paused || view.kind === 'feed'),
        ),
      ),
    },
    ...(view.kind === 'feed'
      ? [
          { label: 'Edit name or address', apart: true, run: () => (dialog = 'edit') },
          { label: 'Move to a folder', run: () => (dialog = 'move') },
          { label: 'Feed details', run: () => app.router.go(`#/subscriptions/${view.id}`) },
        ]
      : [
          {
            label: 'Rename folder',
            apart: true,
            run: () => (app.dialog = { name: 'rename', path: view.path }),
          },
        ]),
    {
      label: view.kind === 'feed' ? 'Unsubscribe' : 'Unsubscribe from all',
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

<MenuList {id} label="Options for {viewTitle(view, catalog)}" {items} {anchor} onclose={collapse} />
{#if dialog === 'edit'}
  <EditDialog {feeds} onclose={() => (dialog = undefined)} />
{:else if dialog === 'move'}
  <MoveDialog {feeds} onclose={() => (dialog = undefined)} />
{/if}

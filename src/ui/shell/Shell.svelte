<script lang="ts">
  import { untrack, type Component } from 'svelte'
  import type { App } from '../../app/app.svelte.ts'
  import { provideApp } from '../context.ts'
  import { remembered } from '../controls/remembered.svelte.ts'
  import ListPane from '../list/ListPane.svelte'
  import ReaderPane from '../reader/ReaderPane.svelte'
  import Drawer from '../sidebar/Drawer.svelte'
  import Sidebar from '../sidebar/Sidebar.svelte'
  import Appearance from './Appearance.svelte'
  import DropZone from './DropZone.svelte'
  import Fatal from './Fatal.svelte'
  import { layout } from '../layout/layout.ts'
  import Notices from './Notices.svelte'
  import OnDemand from '../controls/OnDemand.svelte'
  import Shortcuts from './Shortcuts.svelte'
  import SkipLink from './SkipLink.svelte'
  import type { Dialog } from '../../app/shell/dialogs.ts'

  const { app }: { app: App } = $props()
  provideApp(untrack(() => app))

  const SCREENS = {
    subscriptions: () => import('../subscriptions/SubscriptionsScreen.svelte'),
    discover: () => import('../discover/DiscoverScreen.svelte'),
    highlights: () => import('../annotations/HighlightsScreen.svelte'),
    queue: () => import('../player/QueueScreen.svelte'),
    extension: () => import('../extension/ExtensionScreen.svelte'),
    rules: () => import('../rules/RulesScreen.svelte'),
    settings: () => import('../settings/SettingsScreen.svelte'),
    devices: () => import('../devices/DevicesScreen.svelte'),
    sync: () => import('../sync/SyncScreen.svelte'),
  }
  const DIALOGS: Record<Exclude<Dialog['name'], 'feeds'>, () => Promise<{ default: Component }>> = {
    keys: () => import('./KeyHelp.svelte'),
    switcher: () => import('./Switcher.svelte'),
    rename: () => import('../feeds/RenameFolder.svelte'),
    add: () => import('../add/AddFeed.svelte'),
    export: () => import('../markdown/ExportDialog.svelte'),
    tags: () => import('../keeping/TagDialog.svelte'),
    'edit-tag': () => import('../keeping/EditTag.svelte'),
    save: () => import('../keeping/SavePage.svelte'),
  }

  const loadCatchUp = (): Promise<{ default: Component }> => import('../catch-up/CatchUpPane.svelte')
  const loadPlayer = (): Promise<{ default: Component }> => import('../player/Player.svelte')

  untrack(() => (app.story.loadReader = () => import('../reader/Reader.svelte')))

  // The player comes back after a restart, paused.
  const lastEpisode = remembered<App['episode'] | null>('episode', null)
  untrack(() => (app.episode = lastEpisode.value ?? undefined))
  $effect(() => void (lastEpisode.value = app.episode ? { ...app.episode, play: false } : null))

  const screen = $derived(app.router.route.screen)
  const dialog = $derived(app.dialog?.name)
</script>

<Appearance />
<div class="window">
  {#if app.fatal}
    <Fatal failure={app.fatal} />
  {:else if app.ready}
    <SkipLink />
    <Shortcuts />
    <DropZone />
    <div class="shell" data-panes={layout.panes}>
      {#if layout.panes === 3}<Sidebar />{/if}
      {#if screen === 'read' || screen === 'catch-up'}
        <main id="content" class="panes" class:reading={app.story.id !== undefined}>
          {#if screen === 'read'}<ListPane />{:else}<OnDemand load={loadCatchUp} />{/if}
          <ReaderPane />
        </main>
      {:else}
        <main id="content" class="screen"><OnDemand load={SCREENS[screen]} /></main>
      {/if}
      {#if app.episode}<OnDemand load={loadPlayer} />{/if}
    </div>
    {#if dialog === 'feeds'}
      {#if layout.panes < 3}<Drawer />{/if}
    {:else if dialog}
      {#key app.dialog}<OnDemand load={DIALOGS[dialog]} />{/key}
    {/if}
  {/if}
  <Notices />
</div>

<style>
  .window {
    position: relative;
    display: grid;
    /* The panes, the notices and the player, beside the sidebar. */
    grid-template: minmax(0, 1fr) auto auto / auto minmax(0, 1fr);
    height: 100%;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
  }

  /* A phone's story has its controls at the very foot, where no notice moves them. */
  .window:has(:global([data-part='thumb-bar'])) {
    padding-bottom: calc(var(--bar) + env(safe-area-inset-bottom));
  }

  .shell {
    display: contents;

    > :global(nav) {
      grid-area: 1 / 1 / 3;
    }
  }

  main,
  .window > :global(main) {
    grid-area: 1 / 2;
  }

  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / auto minmax(0, 1fr);
  }

  .panes:not(.reading):has(> :global(.whole)) {
    grid-template-columns: minmax(0, 1fr);

    > :global(:last-child) {
      display: none;
    }
  }

  .screen {
    display: flex;
    flex-direction: column;
  }

  [data-panes='1'] .panes {
    grid-template-columns: minmax(0, 1fr);

    > :global(*) {
      grid-area: 1 / 1;
      border-inline: 0;
    }

    /* Hidden, not removed: the list keeps its scroll position under the story. */
    &.reading > :global(:first-child),
    &:not(.reading) > :global(:last-child) {
      visibility: hidden;
    }
  }
</style>

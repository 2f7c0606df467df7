<script lang="ts">
  import { isOnServer } from '../../app/catalog/source.ts'
  import { editFeeds, removeFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { formatNumber } from '../../app/text/format.ts'
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import MoveToServer from '../sync/MoveToServer.svelte'
  import EditDialog from '../feeds/EditDialog.svelte'
  import MoveDialog from '../feeds/MoveDialog.svelte'

  /** `plain` is for one feed's own page, where nothing is being selected. */
  const { feeds, plain }: { feeds: Subscription[]; plain?: boolean } = $props()
  const app = useApp()
  const ids = $derived(feeds.map(({ id }) => id))
  /** A feed server keeps its own schedule. */
  const own = $derived(feeds.filter((feed) => !isOnServer(feed)))
  const paused = $derived(own.every((feed) => feed.paused))
  const togglePause = (): void =>
    app.try(
      editFeeds(
        app,
        own.map(({ id }) => id),
        { paused: !paused },
      ),
    )
  const style = $derived(plain ? 'button' : 'button quiet')
  let dialog: 'edit' | 'move' | undefined = $state()
  const onclose = (): void => (dialog = undefined)
</script>

{#if feeds.length === 0}
  <span class="hint">Select feeds to edit, move, pause or remove them.</span>
{:else}
  <div class="cluster" class:tight={!plain}>
    {#if !plain}<span class="hint" role="status">{formatNumber(feeds.length)} selected</span>{/if}
    <button type="button" class={style} onclick={() => (dialog = 'edit')}>Edit</button>
    <button type="button" class={style} onclick={() => (dialog = 'move')}>Move</button>
    {#if own.length > 0}
      <button type="button" class={style} onclick={togglePause}>{paused ? 'Resume' : 'Pause'}</button>
    {/if}
    {#if !plain}<MoveToServer {feeds} />{/if}
    <button type="button" class="{style} danger" onclick={() => app.try(removeFeeds(app, ids))}>
      Remove
    </button>
  </div>
{/if}
{#if dialog === 'edit'}<EditDialog {feeds} {onclose} />{:else if dialog === 'move'}<MoveDialog
    {feeds}
    {onclose}
  />{/if}

<style>
  .cluster:not(.tight) {
    display: contents;
  }

  .tight {
    gap: 0;

    .hint {
      margin-inline: 0.25rem;
    }

    button {
      padding-inline: 0.45rem;
    }
  }
</style>

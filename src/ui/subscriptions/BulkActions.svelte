<script lang="ts">
  import { editFeeds, removeFeeds } from '../../app/feeds/subscriptions.ts'
  import { formatNumber } from '../../app/format.ts'
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import EditDialog from './EditDialog.svelte'
  import MoveDialog from './MoveDialog.svelte'

  /** `plain` is for one feed's own page, where nothing is being selected. */
  const { feeds, plain }: { feeds: Subscription[]; plain?: boolean } = $props()
  const app = useApp()
  const ids = $derived(feeds.map(({ id }) => id))
  const paused = $derived(feeds.every((feed) => feed.paused))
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
    <button type="button" class={style} onclick={() => app.try(editFeeds(app, ids, { paused: !paused }))}>
      {paused ? 'Resume' : 'Pause'}
    </button>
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

<script lang="ts">
  import { pausing, removeFeeds } from '../../app/subscriptions/subscriptions.ts'

  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import MoveToServer from '../sync/MoveToServer.svelte'
  import EditDialog from '../feeds/EditDialog.svelte'
  import MoveDialog from '../feeds/MoveDialog.svelte'
  import { t } from '../../app/text/messages.ts'

  /** `plain` is for one feed's own page, where nothing is being selected. */
  const { feeds, plain }: { feeds: Subscription[]; plain?: boolean } = $props()
  const app = useApp()
  const ids = $derived(feeds.map(({ id }) => id))
  const pause = $derived(pausing(app, feeds))
  const style = $derived(plain ? 'button' : 'button quiet')
  let dialog: 'edit' | 'move' | undefined = $state()
  const onclose = (): void => (dialog = undefined)
</script>

{#if feeds.length === 0}
  <span class="hint">{t('subscriptions.selectHint')}</span>
{:else}
  <div class="cluster" class:tight={!plain}>
    {#if !plain}<span class="hint" role="status">
        {t('subscriptions.selected', { count: feeds.length })}
      </span>{/if}
    <button type="button" class={style} onclick={() => (dialog = 'edit')}>{t('feeds.edit')}</button>
    <button type="button" class={style} onclick={() => (dialog = 'move')}>{t('feeds.move')}</button>
    {#if pause}
      <button type="button" class={style} onclick={() => app.try(pause.run())}>{pause.label}</button>
    {/if}
    {#if !plain}<MoveToServer {feeds} />{/if}
    <button type="button" class="{style} danger" onclick={() => app.try(removeFeeds(app, ids))}>
      {t('feeds.remove')}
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

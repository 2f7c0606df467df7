<script lang="ts">
  import WifiOff from '@lucide/icons/icons/wifi-off'
  import { online } from 'svelte/reactivity/window'

  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import { t } from '../../app/text/messages.ts'

  const { refresher } = useApp()
</script>

{#if refresher.busy}
  <div>
    <progress aria-label={t('refresh.checking')} value={refresher.done} max={refresher.total}></progress>
    <span class="spring">
      {t('refresh.progress', { done: refresher.done, total: refresher.total })}
    </span>
    <button type="button" class="button quiet" onclick={() => refresher.cancel()}>
      {t('common.cancel')}
    </button>
  </div>
{:else if online.current === false}
  <div role="status"><Icon icon={WifiOff} size={16} /> {t('refresh.offlineStatus')}</div>
{/if}

<style>
  div {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.6rem;
    min-height: calc(var(--target) + 0.25rem);
    padding-block: 0;
    padding-inline: 1rem 0.25rem;
    border-top: 1px solid var(--line);
    background: var(--side);
    color: var(--muted);
    font-size: 0.8125rem;
    font-variant-numeric: tabular-nums;
  }

  progress {
    position: absolute;
    inset: -1px 0 auto;
    width: 100%;
    height: 2px;
    border: 0;
    background: none;
    appearance: none;
  }

  progress::-webkit-progress-bar {
    background: none;
  }

  progress::-webkit-progress-value {
    background: var(--accent);
  }

  progress::-moz-progress-bar {
    background: var(--accent);
  }
</style>

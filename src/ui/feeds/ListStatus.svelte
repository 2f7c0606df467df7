<script lang="ts">
  import WifiOff from '@lucide/icons/icons/wifi-off'
  import { online } from 'svelte/reactivity/window'
  import { formatNumber } from '../../app/text/format.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'

  const { refresher } = useApp()
</script>

{#if refresher.busy}
  <div>
    <progress aria-label="Checking feeds" value={refresher.done} max={refresher.total}></progress>
    <span class="spring">
      Checking feeds: {formatNumber(refresher.done)} of {formatNumber(refresher.total)}
    </span>
    <button type="button" class="button quiet" onclick={() => refresher.cancel()}>Cancel</button>
  </div>
{:else if online.current === false}
  <div role="status"><Icon icon={WifiOff} size={16} /> Offline. Stored articles still open.</div>
{/if}

<style>
  div {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.6rem;
    min-height: calc(var(--target) + 0.25rem);
    padding: 0 0.25rem 0 1rem;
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

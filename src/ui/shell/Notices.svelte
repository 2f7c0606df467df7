<script lang="ts">
  import X from '@lucide/icons/icons/x'
  import { untrack } from 'svelte'
  import type { Notice } from '../../app/shell/notices.svelte.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'

  const app = useApp()
  const { notices, router } = app

  $effect(() => {
    void router.route
    untrack(() => notices.arrivedAt(location.hash))
  })
</script>

{#snippet each(shown: Notice[])}
  {#each shown as notice (notice)}
    {@const { action } = notice}
    <div class="notice" role={notice.tone === 'error' ? 'alert' : 'status'}>
      <p class:danger={notice.tone === 'error'}>{notice.text}</p>
      {#if action && 'href' in action}
        <a class="button quiet" href={action.href} onclick={() => notices.dismiss(notice)}>{action.label}</a>
      {:else if action}
        <button type="button" class="button quiet" onclick={() => app.try(notices.follow(notice))}>
          {action.label}
        </button>
      {/if}
      <IconButton icon={X} label="Dismiss" onclick={() => notices.dismiss(notice)} />
    </div>
  {/each}
{/snippet}

<aside aria-label="Notices" aria-live="polite">
  <div class="passing">{@render each(notices.shown.filter(({ lasting }) => !lasting))}</div>
  <div class="lasting scrolls">{@render each(notices.shown.filter(({ lasting }) => lasting))}</div>
</aside>

<style>
  aside {
    position: relative;
    grid-row: 2;
  }

  .notice {
    display: flex;
    align-items: center;
    padding: 0.25rem 0.25rem 0.25rem 1rem;
    font-size: 0.875rem;
  }

  .passing {
    position: absolute;
    inset: auto 0.75rem calc(100% + var(--bar) + 3rem);
    z-index: 5;
    display: grid;
    justify-items: center;
    gap: 0.5rem;
    pointer-events: none;

    .notice {
      max-width: 36rem;
      border: 1px solid var(--line);
      border-radius: 12px;
      background: var(--raised);
      box-shadow: var(--shadow);
      pointer-events: auto;
      animation: rise 160ms ease-out;
    }
  }

  /* These take room of their own at the foot of the window, and so cover nothing. */
  .lasting {
    max-height: 40dvh;

    .notice {
      justify-content: center;
      border-top: 1px solid var(--line);
      background: var(--sunken);
      font-size: 0.8125rem;
    }
  }

  p {
    padding: 0.375rem 0.5rem 0.375rem 0;
    overflow-wrap: anywhere;
    text-wrap: pretty;
  }

  @keyframes rise {
    from {
      translate: 0 0.5rem;
    }
  }
</style>

<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'

  const app = useApp()
  const { notices } = app
</script>

<aside aria-label="Notices" aria-live="polite">
  {#each notices.shown as notice (notice)}
    {@const { action } = notice}
    <div class="notice" role={notice.tone === 'error' ? 'alert' : 'status'}>
      <p class:danger={notice.tone === 'error'}>{notice.text}</p>
      {#if action && 'href' in action}
        <a class="button quiet" href={action.href} onclick={() => notices.dismiss(notice)}>{action.label}</a>
      {:else if action}
        <button type="button" class="button quiet" onclick={() => app.try(Promise.resolve(action.run()))}>
          {action.label}
        </button>
      {/if}
      <IconButton icon={X} label="Dismiss" onclick={() => notices.dismiss(notice)} />
    </div>
  {/each}
</aside>

<style>
  aside {
    position: fixed;
    inset: auto 0.75rem calc(var(--bar) + 3rem + env(safe-area-inset-bottom));
    z-index: 5;
    display: grid;
    justify-items: center;
    gap: 0.5rem;
    pointer-events: none;
  }

  .notice {
    display: flex;
    align-items: center;
    max-width: 36rem;
    padding: 0.25rem 0.25rem 0.25rem 1rem;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--raised);
    box-shadow: var(--shadow);
    font-size: 0.875rem;
    pointer-events: auto;
    animation: rise 160ms ease-out;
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

<script lang="ts">
  import X from '@lucide/icons/icons/x'
  import { untrack } from 'svelte'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  const { notices, router } = app

  $effect(() => {
    void router.route
    untrack(() => notices.arrivedAt(location.hash))
  })
</script>

<!-- They take room of their own at the foot of the window, and so cover nothing. -->
<aside class="scrolls" aria-label={t('shell.notices')} aria-live="polite">
  {#each notices.shown as notice (notice)}
    {@const { action } = notice}
    <div class="notice" class:lasting={notice.lasting} role={notice.tone === 'error' ? 'alert' : 'status'}>
      <p class:danger={notice.tone === 'error'}>{notice.text}</p>
      <div class="actions">
        {#if action && 'href' in action}
          <a class="button quiet" href={action.href} onclick={() => notices.dismiss(notice)}>
            {action.label}
          </a>
        {:else if action}
          <button type="button" class="button quiet" onclick={() => app.try(notices.follow(notice))}>
            {action.label}
          </button>
        {/if}
        <IconButton icon={X} size={16} label={t('shell.dismiss')} onclick={() => notices.dismiss(notice)} />
      </div>
    </div>
  {/each}
</aside>

<style>
  aside {
    grid-area: 2 / 2;
    max-height: 40dvh;
  }

  .notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding-block: 0.125rem;
    padding-inline: 1rem 0.5rem;
    border-top: 1px solid var(--line);
    background: var(--chosen);
    font-size: 0.875rem;
  }

  .lasting {
    background: var(--sunken);
    font-size: 0.8125rem;
  }

  /* Rather than squeeze the words into a column, a wide action goes below them. */
  p {
    flex: 1000 1 14rem;
    max-width: max-content;
    padding-block: 0.375rem;
    padding-inline-end: 0.5rem;
    overflow-wrap: anywhere;
    text-wrap: pretty;
  }

  .actions {
    display: flex;
    flex: 1 0 auto;
    justify-content: end;

    @media (min-width: 44rem) {
      .button {
        margin-inline-end: auto;
      }
    }
  }
</style>

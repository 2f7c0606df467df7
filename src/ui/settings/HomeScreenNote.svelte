<script lang="ts">
  import { inIosTab } from '../../app/platform/ios.ts'
  import { remembered } from '../controls/remembered.svelte.ts'
  import { t } from '../../app/text/messages.ts'
  import Message from '../controls/Message.svelte'

  /** Shown even after it was dismissed, as in Settings. */
  const { lasting }: { lasting?: boolean } = $props()
  const understood = remembered('home-screen-note', false)
  const shown = $derived(
    inIosTab(navigator) &&
      !matchMedia('(display-mode: standalone)').matches &&
      (lasting || !understood.value),
  )
</script>

{#if shown}
  <div role="note" aria-label={t('homeScreen.label')} class:lasting>
    <p>
      <Message key="homeScreen.how" />
    </p>
    <p class="hint">
      {t('homeScreen.why')}
    </p>
    {#if !lasting}
      <button type="button" class="button" onclick={() => (understood.value = true)}>
        {t('homeScreen.dismiss')}
      </button>
    {/if}
  </div>
{/if}

<style>
  div {
    display: grid;
    justify-items: start;
    gap: 0.375rem;
    padding: 0.75rem 1rem;
    background: var(--chosen);
    font-size: 0.875rem;
  }

  .lasting {
    margin-block: 0.5rem;
    border-radius: var(--radius);
  }
</style>

<script lang="ts">
  import { inIosTab } from '../../app/platform/ios.ts'
  import { remembered } from '../controls/remembered.svelte.ts'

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
  <div role="note" aria-label="Storage on iPhone and iPad" class:lasting>
    <p>
      <strong>Add Tidings to your Home Screen first:</strong> press Share, then Add to Home Screen.
    </p>
    <p class="hint">
      A library in this tab is erased after seven days without a visit. The Home Screen app keeps its own,
      apart from Safari’s; a backup carries one to the other.
    </p>
    {#if !lasting}
      <button type="button" class="button" onclick={() => (understood.value = true)}>Got it</button>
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

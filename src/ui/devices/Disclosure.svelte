<script lang="ts">
  import type { Snippet } from 'svelte'

  const { title, children }: { title: string; children: Snippet } = $props()
  let open = $state(false)
</script>

<details bind:open>
  <summary>{title}</summary>
  {#if open}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  summary {
    width: fit-content;
    padding-block: calc((var(--target) - 1.5em) / 2);
    color: var(--accent);
    font-weight: 500;
    cursor: pointer;
  }

  div {
    padding-block: 0.25rem 0.75rem;
  }
</style>

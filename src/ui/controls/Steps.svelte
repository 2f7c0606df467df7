<script lang="ts">
  import type { Snippet } from 'svelte'

  const { children }: { children: Snippet } = $props()
</script>

<ol>{@render children()}</ol>

<style>
  ol {
    display: grid;
    gap: 0.5rem;
    padding-inline-start: 1.5rem;

    :global(li::marker) {
      color: var(--accent);
      font-weight: 650;
    }

    :global(b) {
      font-weight: 600;
    }

    :global(code) {
      padding: 0.1em 0.35em;
      border-radius: 4px;
      background: var(--sunken);
      font: 0.875em var(--font-mono);
      overflow-wrap: anywhere;
      user-select: all;
    }
  }
</style>

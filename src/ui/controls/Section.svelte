<script lang="ts">
  import type { Snippet } from 'svelte'

  const { title, children }: { title: string; children: Snippet } = $props()
</script>

<section class="stack">
  <h2>{title}</h2>
  {@render children()}
</section>

<style>
  section {
    margin-top: 1.5rem;
    padding-top: 1.25rem;
    border-top: 1px solid var(--line);
  }

  h2 {
    font-size: 1.0625rem;
    font-weight: 650;
  }
</style>

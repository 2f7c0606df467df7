<script lang="ts" module>
  import type { splitMatches } from '../../article/highlight.ts'

  let split: typeof splitMatches | undefined = $state.raw()

  /** The first screen does without it. If it cannot be loaded, results show unmarked. */
  export function loadHighlighting(): void {
    import('../../article/highlight.ts').then(
      (module) => (split = module.splitMatches),
      () => {},
    )
  }
</script>

<script lang="ts">
  import { useApp } from '../context.ts'

  const { text }: { text: string } = $props()
  const { list } = useApp()

  $effect(() => {
    if (list.terms.length > 0 && !split) loadHighlighting()
  })
</script>

<!-- prettier-ignore -->
{#if !split || list.terms.length === 0}{text}{:else}{#each split(text, list.terms) as part, i (i)}{#if part.match}<mark>{part.text}</mark>{:else}{part.text}{/if}{/each}{/if}

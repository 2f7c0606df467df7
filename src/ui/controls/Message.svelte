<!-- A sentence that holds elements. Each tag is drawn by the snippet of its name, or else as that element. -->
<script lang="ts" generics="Key extends MessageKey">
  import type { Snippet } from 'svelte'
  import { partsOf, type MessageKey, type ValuesOf } from '../../app/text/messages.ts'

  type Tags = Partial<Record<'link' | 'link2' | 'button' | 'slot', Snippet<[text: string]>>>

  const { key, values, ...tags }: { key: Key; values?: ValuesOf<Key> } & Tags = $props()
</script>

{#each partsOf(key, values) as { tag, text }, index (index)}
  {@const snippet = tags[tag as keyof Tags]}
  {#if snippet}{@render snippet(text)}{:else if tag}<svelte:element this={tag}>
      {text}
    </svelte:element>{:else}{text}{/if}
{/each}

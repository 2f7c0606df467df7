<script lang="ts">
  import { splitMatches } from '../../article/strings/highlight.ts'
  import { useApp } from '../context.ts'

  const { text }: { text: string } = $props()
  const { list } = useApp()
</script>

<!-- prettier-ignore -->
{#if  list.terms.length === 0}{text}{:else}{#each splitMatches(text, list.terms) as part, i (i)}{#if part.match}<mark>{part.text}</mark>{:else}{part.text}{/if}{/each}{/if}

<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements'
  import type { FeedFinder } from '../../app/subscriptions/finder.svelte.ts'

  const { finder, ...rest }: { finder: FeedFinder } & HTMLInputAttributes = $props()

  $effect(() => finder.reset)
</script>

<input
  type="text"
  inputmode="url"
  autocapitalize="off"
  spellcheck="false"
  {...rest}
  bind:value={() => finder.address, (address) => finder.type(address)}
/>

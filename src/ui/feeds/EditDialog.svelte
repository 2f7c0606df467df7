<script lang="ts">
  import { untrack } from 'svelte'
  import { isOnServer } from '../../app/catalog/source.ts'
  import { rewriteFeeds } from '../../app/subscriptions/subscriptions.ts'
  import { titleOf } from '../../app/catalog/tree.ts'
  import { count } from '../../app/text/format.ts'
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import FormDialog from '../controls/FormDialog.svelte'

  const { feeds: given, onclose }: { feeds: Subscription[]; onclose: () => void } = $props()
  const app = useApp()
  const feeds = untrack(() => given)
  const drafts = $state(feeds.map((feed) => ({ name: titleOf(feed), address: feed.url })))

  const save = (): Promise<void> =>
    rewriteFeeds(
      app,
      feeds.map((feed, i) => ({ feed, ...drafts[i]! })),
    )
</script>

<FormDialog title="Edit {count(feeds.length, 'feed')}" action="Save" wide={feeds.length > 1} {save} {onclose}>
  {#each drafts as draft, i (feeds[i]!.id)}
    <div role="group" aria-label={titleOf(feeds[i]!)}>
      <label class="field">
        <span>Name</span>
        <input type="text" dir="auto" placeholder={feeds[i]!.title} bind:value={draft.name} />
      </label>
      <label class="field">
        <span>Address</span>
        <input
          type="text"
          inputmode="url"
          autocapitalize="off"
          spellcheck="false"
          required
          readonly={isOnServer(feeds[i]!)}
          bind:value={draft.address}
        />
      </label>
    </div>
  {/each}
  <p class="hint">
    An empty name goes back to the feed’s own. Articles and marks stay when the address changes.
  </p>
</FormDialog>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: 0.75rem;
  }
</style>

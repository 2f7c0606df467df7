<script lang="ts">
  import { setDefaultFeed } from '../../app/subscriptions/subscriptions.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import type { Failure } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import Trouble from '../controls/Trouble.svelte'

  const app = useApp()
  const saved = $derived(app.catalog.settings.defaultFeedUrl)
  const isUnchosenWelcome = $derived(
    saved === app.platform.welcomeUrl && !app.catalog.settings.defaultFeedChosen,
  )
  let address = $derived(saved)
  let status = $state('')
  let failure: Failure | undefined = $state.raw()

  async function save(typed: string): Promise<void> {
    failure = undefined
    status = 'Checking…'
    try {
      failure = await setDefaultFeed(app, typed)
      address = saved
      status = saved ? 'Saved.' : 'Cleared. Tidings opens on Unread.'
    } catch (thrown) {
      failure = failureOf(thrown)
      status = 'Nothing was changed.'
    }
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    void save(address)
  }
</script>

<Section title="At launch">
  <form class="stack" {onsubmit}>
    <div class="field">
      <label for="default-feed">Default feed URL</label>
      <input
        id="default-feed"
        type="text"
        inputmode="url"
        autocapitalize="off"
        spellcheck="false"
        aria-describedby="default-feed-hint"
        bind:value={address}
      />
      <p id="default-feed-hint" class="hint">
        {#if isUnchosenWelcome}
          Once you follow feeds of your own, Tidings opens on Unread, or on a feed saved here.
        {:else}
          Tidings opens on this feed, and subscribes to it if need be. With none, it opens on Unread.
        {/if}
      </p>
    </div>
    {#if failure}<Trouble {failure} fresh />{/if}
    <div class="cluster">
      <button class="button primary">Save</button>
      <button type="button" class="button" onclick={() => save('')}>Clear</button>
      <span class="hint" role="status">{status}</span>
    </div>
  </form>
</Section>

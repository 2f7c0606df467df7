<script lang="ts">
  import { useApp } from '../context.ts'
  import Page from '../layout/Page.svelte'
  import Section from '../controls/Section.svelte'
  import Connection from './Connection.svelte'
  import LoginForm from './LoginForm.svelte'
  import SyncedFeeds from './SyncedFeeds.svelte'
  import SyncState from './SyncState.svelte'

  const app = useApp()
  const status = $derived(app.sync.status)

  /** Most buttons here go away once they have done their work, and the focus must not go with them. */
  function holdFocus(screen: HTMLElement): () => void {
    const observer = new MutationObserver(() => {
      if (document.activeElement === document.body) screen.focus({ preventScroll: true })
    })
    observer.observe(screen, { childList: true, subtree: true })
    return () => observer.disconnect()
  }
</script>

<Page title="Sync">
  <div class="screen" tabindex="-1" {@attach holdFocus}>
    {#if status}
      <SyncState {status} />
      <SyncedFeeds {status} />
      <Connection {status} />
    {:else if status === null}
      <div class="stack">
        <p>
          Connect your own <strong>FreshRSS</strong> or <strong>Miniflux</strong> to have the same feeds and marks
          on every device. The server also fetches the feeds that a web page may not, and checks them while Tidings
          is closed.
        </p>
        <LoginForm />
      </div>
      <Section title="What happens">
        <ul>
          <li>A feed that both have becomes one, and keeps every star and read mark.</li>
          <li>Feeds that only Tidings has stay on this device until you move them.</li>
          <li>Your login goes to that server alone, and is never in a backup.</li>
          <li>You can disconnect at any time, and keep every article.</li>
        </ul>
      </Section>
    {/if}
  </div>
</Page>

<style>
  .screen {
    outline: none;
  }

  strong {
    font-weight: 600;
  }

  ul {
    display: grid;
    gap: 0.375rem;
    padding-inline-start: 1.5rem;
  }
</style>

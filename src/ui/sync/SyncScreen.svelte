<script lang="ts">
  import { useApp } from '../context.ts'
  import Page from '../layout/Page.svelte'
  import Section from '../controls/Section.svelte'
  import Connection from './Connection.svelte'
  import LoginForm from './LoginForm.svelte'
  import SyncedFeeds from './SyncedFeeds.svelte'
  import SyncState from './SyncState.svelte'
  import { t } from '../../app/text/messages.ts'
  import Message from '../controls/Message.svelte'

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

<Page title={t('syncing.title')}>
  <div class="screen" tabindex="-1" {@attach holdFocus}>
    {#if status}
      <SyncState {status} />
      <SyncedFeeds {status} />
      <Connection {status} />
    {:else if status === null}
      <div class="stack">
        <p>
          <Message key="syncing.about" />
        </p>
        <LoginForm />
      </div>
      <Section title={t('syncing.what')}>
        <ul>
          <li>{t('syncing.what.merged')}</li>
          <li>{t('syncing.what.local')}</li>
          <li>{t('syncing.what.login')}</li>
          <li>{t('syncing.what.leave')}</li>
        </ul>
      </Section>
    {/if}
  </div>
</Page>

<style>
  .screen {
    outline: none;
  }

  p :global(strong) {
    font-weight: 600;
  }

  ul {
    display: grid;
    gap: 0.375rem;
    padding-inline-start: 1.5rem;
  }
</style>

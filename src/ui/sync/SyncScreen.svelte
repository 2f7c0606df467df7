<script lang="ts">
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import { holdFocus } from '../controls/hold-focus.ts'
  import Message from '../controls/Message.svelte'
  import Section from '../controls/Section.svelte'
  import Connected from '../devices/Connected.svelte'
  import Page from '../layout/Page.svelte'
  import Connection from './Connection.svelte'
  import LoginForm from './LoginForm.svelte'
  import SyncedFeeds from './SyncedFeeds.svelte'
  import SyncState from './SyncState.svelte'

  const app = useApp()
  const { status, devices } = $derived(app.sync)
</script>

<Page title={t('syncing.title')}>
  <div class="screen" tabindex="-1" {@attach holdFocus}>
    {#if status}
      <SyncState {status} />
      <SyncedFeeds {status} />
      <Connection {status} />
    {:else if devices}
      <Connected status={devices} />
    {:else if status === null && devices === null}
      <p>{t('syncing.twoWays')}</p>
      <Section title={t('syncing.way.devices')}>
        <p><Message key="syncing.aboutDevices" /></p>
        <div><a class="button primary" href="#/devices">{t('syncing.setUpDevices')}</a></div>
      </Section>
      <Section title={t('syncing.way.server')}>
        <p><Message key="syncing.about" /></p>
        <LoginForm />
        <h3>{t('syncing.what')}</h3>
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

  h3 {
    margin-top: 0.5rem;
    font-size: 0.9375rem;
  }

  h3,
  p :global(strong) {
    font-weight: 600;
  }

  ul {
    display: grid;
    gap: 0.375rem;
    padding-inline-start: 1.5rem;
  }
</style>

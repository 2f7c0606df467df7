<script lang="ts">
  import { disconnect, needsLogin } from '../../app/sync/connecting.ts'
  import type { SyncStatus } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import LoginForm from './LoginForm.svelte'
  import { t } from '../../app/text/messages.ts'
  import Message from '../controls/Message.svelte'

  const { status }: { status: SyncStatus } = $props()
  const app = useApp()
  let changing = $state(false)
  const { server, version, address, user, keepsPassword, waiting } = $derived(status)
</script>

<Section title={t('syncing.account')}>
  <p class="account">
    <Message key="syncing.accountLine" values={{ user, server: [server, version].join(' ').trim(), address }}>
      {#snippet link(text)}<a href={address} target="_blank" rel="noreferrer">{text}</a>{/snippet}
    </Message>
  </p>
  {#if keepsPassword}
    <p class="callout">
      {t('syncing.keepsPassword', { server })}
    </p>
  {/if}
  <p class="hint">
    {t('syncing.disconnectHint')}
    {#if waiting.articles + waiting.feeds > 0}{t('syncing.unsent')}{/if}
  </p>
  {#if changing && !needsLogin(status)}<LoginForm ondone={() => (changing = false)} />{/if}
  <div class="cluster">
    {#if !changing && !needsLogin(status)}
      <button type="button" class="button" onclick={() => (changing = true)}>
        {t('syncing.changeLogin')}
      </button>{/if}
    <button type="button" class="button danger" onclick={() => app.try(disconnect(app))}>
      {t('syncing.disconnect')}
    </button>
  </div>
</Section>

<style>
  .account {
    overflow-wrap: anywhere;
  }

  p :global(strong) {
    font-weight: 600;
  }
</style>

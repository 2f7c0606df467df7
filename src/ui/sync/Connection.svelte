<script lang="ts">
  import { disconnect, needsLogin } from '../../app/sync/connecting.ts'
  import type { SyncStatus } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'
  import LoginForm from './LoginForm.svelte'

  const { status }: { status: SyncStatus } = $props()
  const app = useApp()
  let changing = $state(false)
  const { server, version, address, user, keepsPassword, waiting } = $derived(status)
</script>

<Section title="Account">
  <p class="account">
    <strong>{user}</strong> on {server}
    {version ?? ''} at <a href={address} target="_blank" rel="noreferrer">{address}</a>
  </p>
  {#if keepsPassword}
    <p class="callout">
      This version cannot make a key for Tidings, so your password is stored in this browser. To avoid that,
      make an API key in {server}’s settings and use it here.
    </p>
  {/if}
  <p class="hint">
    Disconnecting keeps every article and mark, forgets the login, and has this device check the feeds itself.
    {#if waiting.articles + waiting.feeds > 0}Changes that cannot be sent first stay on this device only.{/if}
  </p>
  {#if changing && !needsLogin(status)}<LoginForm ondone={() => (changing = false)} />{/if}
  <div class="cluster">
    {#if !changing && !needsLogin(status)}
      <button type="button" class="button" onclick={() => (changing = true)}>Change login</button>{/if}
    <button type="button" class="button danger" onclick={() => app.try(disconnect(app))}>Disconnect</button>
  </div>
</Section>

<style>
  .account {
    overflow-wrap: anywhere;
  }

  strong {
    font-weight: 600;
  }
</style>

<script lang="ts">
  import { disconnect } from '../../app/sync/connecting.ts'
  import type { SyncStatus } from '../../library/outbox/types.ts'
  import { useApp } from '../context.ts'
  import Section from '../controls/Section.svelte'

  const { status }: { status: SyncStatus } = $props()
  const app = useApp()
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
  <div>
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

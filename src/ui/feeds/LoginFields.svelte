<script lang="ts">
  import type { Credentials } from '../../app/subscriptions/logins.ts'

  let { credentials = $bindable(), url }: { credentials: Credentials; url: string } = $props()
  const { host, protocol } = $derived(new URL(url))
</script>

<div>
  <label class="field">
    <span>User name</span>
    <input
      type="text"
      autocapitalize="off"
      autocomplete="off"
      spellcheck="false"
      bind:value={credentials.user}
    />
  </label>
  <label class="field">
    <span>Password</span>
    <input type="password" autocomplete="off" bind:value={credentials.password} />
  </label>
</div>
<p class="hint">
  They go to {host} only{protocol === 'http:' ? ', unencrypted, as its address is plain http' : ''}. They are
  kept in this browser, and left out of exports and backups.
</p>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(10rem, 100%), 1fr));
    gap: 0.75rem;
  }
</style>

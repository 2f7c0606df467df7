<script lang="ts">
  import { setLogin } from '../../app/subscriptions/logins.ts'
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import LoginFields from '../feeds/LoginFields.svelte'

  const { feed }: { feed: Subscription } = $props()
  const app = useApp()
  let credentials = $state({ user: '', password: '' })
  let opened = $state(false)
  const asked = $derived(feed.health.error?.kind === 'needs-login' || (feed.loginLeftOut && !feed.login))

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    app.try(setLogin(app, feed, { ...credentials }))
    credentials.password = ''
    opened = false
  }
</script>

{#if opened || asked}
  <form class="stack" aria-label="Login" {onsubmit}>
    {#if feed.loginLeftOut && !feed.login}<p>
        This feed’s password was left out of the backup. Enter it again.
      </p>{/if}
    <LoginFields bind:credentials url={feed.url} />
    <div class="cluster">
      <button class="button primary" disabled={!credentials.user && !credentials.password}>
        Save and check
      </button>
      {#if !asked}<button type="button" class="button" onclick={() => (opened = false)}>Cancel</button>{/if}
      {#if feed.login || feed.loginLeftOut}{@render forget()}{/if}
    </div>
  </form>
{:else}
  <div class="line">
    <p class="hint">
      {feed.login
        ? 'It is read with a password, which exports and backups leave out.'
        : 'It is read without a password.'}
    </p>
    <div class="cluster">
      <button type="button" class="button" onclick={() => (opened = true)}>
        {feed.login ? 'Change the password' : 'Add a password'}
      </button>
      {#if feed.login}{@render forget()}{/if}
    </div>
  </div>
{/if}

{#snippet forget()}
  <button type="button" class="button quiet" onclick={() => app.try(setLogin(app, feed))}>
    Forget the password
  </button>
{/snippet}

<style>
  .line {
    flex-wrap: wrap;
  }
</style>

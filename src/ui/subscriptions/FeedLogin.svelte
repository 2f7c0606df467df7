<script lang="ts">
  import { setLogin } from '../../app/subscriptions/logins.ts'
  import type { Subscription } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import LoginFields from '../feeds/LoginFields.svelte'
  import { t } from '../../app/text/messages.ts'
  import { loginAddress } from '../../app/health/remedies.ts'

  const { feed }: { feed: Subscription } = $props()
  const app = useApp()
  /** Where a redirect led, if that is what asks for the password. */
  const moved = $derived(loginAddress(feed.health.error))
  const user = $derived(feed.login?.user ?? '')
  /** The stored password is offered for the new address, and sent when the person agrees. */
  const password = $derived((moved && feed.login?.password) || '')
  let credentials = $state({ user: '', password: '' })
  $effect.pre(() => void (credentials = { user, password }))
  let opened = $state(false)
  const asked = $derived(feed.health.error?.kind === 'needs-login' || (feed.loginLeftOut && !feed.login))

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    app.try(setLogin(app, feed, { ...credentials }, moved))
    credentials.password = ''
    opened = false
  }
</script>

{#if opened || asked}
  <form class="stack" aria-label={t('login.form')} {onsubmit}>
    {#if feed.loginLeftOut && !feed.login}<p>
        {t('login.leftOut')}
      </p>{/if}
    <LoginFields bind:credentials url={moved ?? feed.url} />
    <div class="cluster">
      <button class="button primary" disabled={!moved && credentials.user === user && !credentials.password}>
        {t(moved ? 'login.saveMoved' : 'login.save')}
      </button>
      {#if !asked}<button type="button" class="button" onclick={() => (opened = false)}>
          {t('common.cancel')}
        </button>{/if}
      {#if feed.login || feed.loginLeftOut}{@render forget()}{/if}
    </div>
  </form>
{:else}
  <div class="line">
    <p class="hint">
      {t(feed.login ? 'login.with' : 'login.without')}
    </p>
    <div class="cluster">
      <button type="button" class="button" onclick={() => (opened = true)}>
        {t(feed.login ? 'login.change' : 'login.add')}
      </button>
      {#if feed.login}{@render forget()}{/if}
    </div>
  </div>
{/if}

{#snippet forget()}
  <button type="button" class="button quiet" onclick={() => app.try(setLogin(app, feed))}>
    {t('login.forget')}
  </button>
{/snippet}

<style>
  .line {
    flex-wrap: wrap;
  }
</style>

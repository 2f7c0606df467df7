<script lang="ts">
  import type { Credentials } from '../../app/subscriptions/logins.ts'
  import { t } from '../../app/text/messages.ts'

  let { credentials = $bindable(), url }: { credentials: Credentials; url: string } = $props()
  const { host, protocol } = $derived(new URL(url))
</script>

<div>
  <label class="field">
    <span>{t('login.user')}</span>
    <input
      type="text"
      name="user"
      autocapitalize="off"
      autocomplete="off"
      spellcheck="false"
      bind:value={credentials.user}
    />
  </label>
  <label class="field">
    <span>{t('login.password')}</span>
    <input type="password" autocomplete="off" bind:value={credentials.password} />
  </label>
</div>
<p class="hint">
  {t(protocol === 'http:' ? 'login.hintPlain' : 'login.hint', { host })}
</p>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(10rem, 100%), 1fr));
    gap: 0.75rem;
  }
</style>

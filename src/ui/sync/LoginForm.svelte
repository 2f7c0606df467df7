<script lang="ts">
  import { describe, t } from '../../app/text/messages.ts'
  import { untrack } from 'svelte'
  import { connect } from '../../app/sync/connecting.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import type { Failure } from '../../library/index.ts'
  import { useApp } from '../context.ts'

  const { ondone }: { ondone?: () => void } = $props()
  const app = useApp()
  const id = $props.id()
  const earlier = untrack(() => app.sync.status)
  const login = $state({ address: earlier?.address ?? '', user: earlier?.user ?? '', password: '' })
  let failure: Failure | null = $state.raw(null)
  let busy = $state(false)

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    if (busy) return
    busy = true
    failure = null
    failure = await connect(app, { ...login }).catch(failureOf)
    busy = false
    if (!failure) ondone?.()
  }
</script>

<form class="stack" {onsubmit}>
  <div class="field">
    <label for="{id}-address">{t('syncing.address')}</label>
    <input
      id="{id}-address"
      type="text"
      inputmode="url"
      autocomplete="url"
      autocapitalize="off"
      spellcheck="false"
      placeholder="https://rss.example.com"
      aria-describedby="{id}-address-hint"
      required
      bind:value={login.address}
    />
    <p class="hint" id="{id}-address-hint">{t('syncing.addressHint')}</p>
  </div>
  <div class="field">
    <label for="{id}-user">{t('syncing.user')}</label>
    <input
      id="{id}-user"
      type="text"
      autocomplete="username"
      autocapitalize="off"
      spellcheck="false"
      aria-describedby="{id}-user-hint"
      bind:value={login.user}
    />
    <p class="hint" id="{id}-user-hint">{t('syncing.userHint')}</p>
  </div>
  <div class="field">
    <label for="{id}-secret">{t('syncing.secret')}</label>
    <input
      id="{id}-secret"
      type="password"
      autocomplete="current-password"
      aria-describedby="{id}-secret-hint"
      required
      bind:value={login.password}
    />
    <p class="hint" id="{id}-secret-hint">{t('syncing.secretHint')}</p>
  </div>
  {#if failure}<div class="callout" role="alert"><p class="danger">{describe(failure)}</p></div>{/if}
  <div class="cluster">
    <button class="button primary" aria-disabled={busy}>{t('syncing.connect')}</button>
    <span class="hint" role="status">{busy ? t('syncing.connecting') : ''}</span>
  </div>
</form>

<style>
  form {
    max-width: 30rem;
    margin-top: 0.25rem;
  }

  [aria-disabled='true'] {
    opacity: 0.6;
  }
</style>

<!-- Connects with what its fields hold, and says why that failed. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { connectDevices, needsCorsRule, type Entry } from '../../app/sync/devices.ts'
  import { describe, t } from '../../app/text/messages.ts'
  import type { Failure } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import CorsRule from './CorsRule.svelte'

  interface Props {
    /** The name of the button that submits it. */
    action: string
    entry: () => Entry
    ondone?: () => void
    children: Snippet
    buttons?: Snippet
  }

  const { action, entry, ondone, children, buttons }: Props = $props()
  const app = useApp()
  let failed: { entry: Entry; failure: Failure } | undefined = $state.raw()
  let busy = $state(false)

  export async function submit(given = entry()): Promise<void> {
    if (busy) return
    busy = true
    failed = undefined
    const failure = await connectDevices(app, given)
    busy = false
    if (failure) failed = { entry: given, failure }
    else ondone?.()
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    void submit()
  }
</script>

<form class="stack" {onsubmit}>
  {@render children()}
  {#if failed}
    {@const { entry: tried, failure } = failed}
    <div class="callout" {@attach (box) => box.scrollIntoView({ block: 'nearest' })}>
      <p class="danger" role="alert">{describe(failure)}</p>
      {#if needsCorsRule(failure)}
        <CorsRule entry={tried} />
      {:else if failure.kind === 'wrong-key' && 'store' in tried}
        <p>{t('devices.afreshHint')}</p>
        <button type="button" class="button" onclick={() => submit({ ...tried, afresh: true })}>
          {t('devices.afresh')}
        </button>
      {/if}
    </div>
  {/if}
  <div class="cluster">
    <button class="button primary" aria-disabled={busy}>{action}</button>
    {@render buttons?.()}
    <span class="hint" role="status">{busy ? t('devices.checking') : ''}</span>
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

<script lang="ts">
  import { onMount } from 'svelte'
  import { needsExtension } from '../../app/health/remedies.ts'
  import { savedNotice, saveLink, saveOrAsk } from '../../app/keeping/saving.ts'
  import { allTags } from '../../app/keeping/tags.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import type { Failure } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Modal from '../controls/Modal.svelte'
  import PageWays from '../controls/PageWays.svelte'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  const given = (app.dialog?.name === 'save' && app.dialog.address?.trim()) || ''
  let address = $state(given)
  let failure: Failure | undefined = $state.raw()
  let busy = $state(false)
  let control = new AbortController()

  function startOver(): void {
    control.abort()
    control = new AbortController()
    failure = undefined
    busy = false
  }

  async function attempt(save: typeof saveOrAsk): Promise<void> {
    startOver()
    const { signal } = control
    const go = app.router.fromHere()
    busy = true
    try {
      const id = await save(app, address, signal)
      const notice = await savedNotice(app, id)
      const view = { kind: 'tag', name: allTags(app.catalog.counts)[0]! } as const
      // It is for later: opening it now would mark it read.
      go(viewHref(view))
      app.notices.show({
        topic: 'reading',
        ...notice,
        action: { label: t('reader.open'), href: viewHref(view, id) },
      })
    } catch (thrown) {
      if (signal.aborted) return
      failure = failureOf(thrown)
      busy = false
    }
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    if (!busy) void attempt(saveOrAsk)
  }

  onMount(() => {
    // An address comes with a press of "Save to read later", which should not have to be repeated.
    if (given) void attempt(saveOrAsk)
    return () => control.abort()
  })
</script>

<Modal title={t('saving.title')} onclose={() => (app.dialog = undefined)}>
  <form class="stack" {onsubmit}>
    <label class="field">
      <span>{t('saving.address')}</span>
      <input
        type="text"
        inputmode="url"
        autocapitalize="off"
        spellcheck="false"
        placeholder={t('saving.example')}
        required
        bind:value={address}
        oninput={startOver}
      />
    </label>
    {#if failure}
      <div class="callout" role="alert">
        <p class="danger"><strong>{failure.message}</strong></p>
        {#if needsExtension(failure)}<PageWays kind={failure.kind} />{/if}
        {#if failure.kind !== 'bad-address'}
          <button type="button" class="button" onclick={() => attempt(saveLink)}>
            {t('saving.onlyLink')}
          </button>
        {/if}
      </div>
    {/if}
    <div class="line">
      <span class="hint" role="status">
        {busy ? t('saving.reading') : failure ? '' : t('saving.hint')}
      </span>
      <button class="button primary" aria-disabled={busy}>{t('saving.save')}</button>
    </div>
  </form>
</Modal>

<style>
  [aria-disabled='true'] {
    opacity: 0.6;
  }
</style>

<script lang="ts">
  import { onDestroy } from 'svelte'
  import { isPassing, needsExtension } from '../../app/health/remedies.ts'
  import { FeedFinder } from '../../app/subscriptions/finder.svelte.ts'
  import { takeLogin } from '../../app/subscriptions/logins.ts'
  import { follow } from '../../app/subscriptions/subscriptions.ts'
  import { isPhrase } from '../../app/subscriptions/suggestions.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import FileButton from '../controls/FileButton.svelte'
  import Modal from '../controls/Modal.svelte'
  import AddressInput from '../feeds/AddressInput.svelte'
  import FinderQuestions from '../feeds/FinderQuestions.svelte'
  import FolderSelect from '../feeds/FolderSelect.svelte'
  import SaveInstead from '../keeping/SaveInstead.svelte'
  import DirectChoice from '../sync/DirectChoice.svelte'
  import { parseRoute } from '../../app/shell/routes.ts'
  import Suggestions from './Suggestions.svelte'

  const app = useApp()
  const { list, router } = app
  const { place } = router
  const given = app.dialog?.name === 'add' ? app.dialog : undefined
  let folder: string[] = $state.raw(given?.folder ?? (list.view?.kind === 'folder' ? list.view.path : []))
  let direct = $state(false)
  let label: HTMLLabelElement
  let suggestions: Suggestions

  const finder = new FeedFinder(app, given?.address ?? '', {
    async take(candidate) {
      const go = router.fromHere()
      go(`#/feed/${(await follow(app, candidate, folder, direct)).id}`)
    },
    // The server or another device fetches what this page cannot, and finds a site's feed too. Neither gets a password.
    unread({ failure, ...candidate }) {
      if (candidate.login) return undefined
      if (app.sync.devices && needsExtension(failure)) return { ...candidate, failure }
      return app.sync.status && !direct && isPassing(failure!) ? candidate : undefined
    },
  })

  // A remedy's link leads to one of these screens, and the person comes back to try again.
  // Svelte gives a teardown the state from before the change, so the new route is read from the address.
  onDestroy(() => {
    if (router.place !== place && ['extension', 'sync', 'devices'].includes(parseRoute(location.hash).screen))
      place.adding = { address: takeLogin(finder.address)?.address ?? finder.address, folder }
  })

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    // "cooking" could be a host's name, but not when the directory has feeds for it.
    if (!isPhrase(finder.address) || !(await suggestions.focus())) await finder.submit()
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' || event.isComposing) return
    event.preventDefault()
    void suggestions.focus()
  }
</script>

<Modal title={t('add.title')} onclose={() => (app.dialog = undefined)}>
  <form class="stack" {onsubmit}>
    <label class="field" bind:this={label}>
      <span>{t('add.address')}</span>
      <AddressInput
        {finder}
        placeholder={t('suggestions.placeholder')}
        inputmode="text"
        autocorrect="off"
        autocomplete="off"
        required
        {onkeydown}
      />
    </label>
    <Suggestions {finder} field={() => label.control} bind:this={suggestions} />
    {#if !finder.address}<a class="hint browse" href="#/discover">{t('discover.browse')}</a>{/if}
    {#if !finder.loginFor}<SaveInstead address={finder.address} />{/if}
    {#if app.catalog.tree.folders.length > 0}<FolderSelect bind:folder />{/if}
    {#if !finder.loginFor}<DirectChoice bind:direct />{/if}
    <FinderQuestions {finder} />
    <div class="line">
      {#if finder.busy}
        <span class="hint" role="status">{t('add.looking')}</span>
      {:else}
        <FileButton label={t('add.openFile')} quiet onfile={(file) => app.openFiles([file])} />
      {/if}
      <button class="button primary" aria-disabled={finder.busy}>{t('add.subscribe')}</button>
    </div>
  </form>
</Modal>

<style>
  .line {
    margin-top: 0.25rem;

    :global(.quiet) {
      margin-inline-start: -0.625rem;
    }
  }

  .browse {
    align-content: center;
    justify-self: start;
    min-height: var(--target);
    margin-block: -0.625rem;
    color: var(--accent);
  }

  [aria-disabled='true'] {
    opacity: 0.6;
  }
</style>

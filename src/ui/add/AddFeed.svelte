<script lang="ts">
  import { follow } from '../../app/subscriptions/subscriptions.ts'
  import type { Candidate, Discovery } from '../../app/discovery/discovery.ts'
  import { loginAt, takeLogin } from '../../app/subscriptions/logins.ts'
  import { isPassing } from '../../app/health/remedies.ts'
  import { mayBeHosted } from '../../app/discovery/wordpress-com.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import { useApp } from '../context.ts'
  import FileButton from '../controls/FileButton.svelte'
  import Modal from '../controls/Modal.svelte'
  import Trouble from '../controls/Trouble.svelte'
  import SaveInstead from '../keeping/SaveInstead.svelte'
  import FolderSelect from '../feeds/FolderSelect.svelte'
  import LoginFields from '../feeds/LoginFields.svelte'
  import DirectChoice from '../sync/DirectChoice.svelte'
  import Candidates from './Candidates.svelte'
  import TryWordPress from '../feeds/TryWordPress.svelte'

  const app = useApp()
  const { dialog, list } = app
  let address = $state((dialog?.name === 'add' && dialog.address) || '')
  let folder: string[] = $state.raw(list.view?.kind === 'folder' ? list.view.path : [])
  let found: Discovery | undefined = $state.raw()
  let chosen = $state(0)
  /** The address that the user name and password are for, once they are wanted. */
  let loginFor: string | undefined = $state()
  let credentials = $state({ user: '', password: '' })
  let direct = $state(false)
  let busy = $state(false)
  let control = new AbortController()
  const close = (): void => void (app.dialog = undefined)

  $effect(() => () => control.abort())
  hidePassword()

  /** Moves a `user:password@` out of the address and into its own fields. */
  function hidePassword(): void {
    const taken = takeLogin(address)
    if (taken) ({ address, url: loginFor, credentials } = taken)
  }

  function startOver(): void {
    control.abort()
    control = new AbortController()
    found = loginFor = undefined
    credentials = { user: '', password: '' }
    chosen = 0
    busy = false
  }

  async function attempt(work: () => Promise<void>): Promise<void> {
    const { signal } = control
    busy = true
    await work().catch((thrown) => {
      if (!signal.aborted) found = { feeds: [], failed: { url: address, failure: failureOf(thrown) } }
    })
    if (!signal.aborted) busy = false
  }

  async function take(candidate: Candidate): Promise<void> {
    const go = app.router.fromHere()
    go(`#/feed/${(await follow(app, candidate, folder, direct)).id}`)
  }

  async function subscribe(route?: string): Promise<void> {
    const offered = !route && found?.feeds[chosen]
    if (offered) return take(offered)
    const { signal } = control
    found = undefined
    hidePassword()
    const given = credentials.user || credentials.password
    const login = loginFor && given ? loginAt(loginFor, credentials) : undefined
    const discovery = await app.discover(address, signal, { login, route })
    if (signal.aborted) return
    const { feeds, failed } = discovery
    if (failed?.failure?.kind === 'needs-login') loginFor = failed.url
    const forServer = app.sync.status && !direct && !login && feeds.length === 0
    if (feeds.length === 1 && !failed) await take(feeds[0]!)
    // The server fetches what this page cannot, and finds a site's feed too.
    else if (forServer && isPassing(failed!.failure!)) await take({ ...failed!, failure: undefined })
    else found = discovery
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    if (!busy) void attempt(subscribe)
  }
</script>

<Modal title="Add feed" onclose={close}>
  <form class="stack" {onsubmit}>
    <label class="field">
      <span>Feed or site address</span>
      <input
        type="text"
        inputmode="url"
        autocapitalize="off"
        spellcheck="false"
        placeholder="example.com"
        required
        bind:value={address}
        oninput={startOver}
      />
    </label>
    {#if !loginFor}<SaveInstead {address} />{/if}
    {#if app.catalog.tree.folders.length > 0}<FolderSelect bind:folder />{/if}
    {#if !loginFor}<DirectChoice bind:direct />{/if}
    {#if found?.failed?.failure}
      {@const { failed } = found}
      <Trouble failure={failed.failure!} fresh>
        {#if isPassing(failed.failure!)}
          <button type="button" class="button" onclick={() => attempt(() => take(failed))}>
            Keep it anyway
          </button>
        {/if}
      </Trouble>
      {#if mayBeHosted(failed.url, failed.failure, { orSite: true })}
        <TryWordPress onclick={() => attempt(() => subscribe('wordpress.com'))} />
      {/if}
    {/if}
    {#if loginFor}<LoginFields bind:credentials url={loginFor} />{/if}
    {#if found?.feeds.length}<Candidates feeds={found.feeds} bind:chosen />{/if}
    <div class="line">
      {#if busy}
        <span class="hint" role="status">Looking for the feed…</span>
      {:else}
        <FileButton label="Open a file" quiet onfile={(file) => app.openFiles([file])} />
      {/if}
      <button class="button primary" aria-disabled={busy}>Subscribe</button>
    </div>
  </form>
</Modal>

<style>
  .line {
    margin-top: 0.25rem;

    :global(.quiet) {
      margin-left: -0.625rem;
    }
  }

  [aria-disabled='true'] {
    opacity: 0.6;
  }
</style>

<script lang="ts">
  import { failureOf } from '../../app/worker.ts'
  import type { Failure } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Modal from '../controls/Modal.svelte'
  import Trouble from '../controls/Trouble.svelte'

  const app = useApp()
  let address = $state('')
  let failure: Failure | undefined = $state.raw()
  let busy = $state(false)
  const control = new AbortController()
  const close = (): void => void (app.dialog = undefined)

  $effect(() => () => control.abort())

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    busy = true
    failure = undefined
    try {
      const [candidate] = await app.discover(address, control.signal)
      app.subscriptions.show(await app.subscriptions.follow(candidate!))
      close()
    } catch (thrown) {
      failure = failureOf(thrown)
    }
    busy = false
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
      />
    </label>
    {#if failure}<Trouble {failure} fresh />{/if}
    <div class="cluster">
      <span class="spring hint" role="status">{busy ? 'Looking for the feed…' : ''}</span>
      <button class="button primary" disabled={busy}>Subscribe</button>
    </div>
  </form>
</Modal>

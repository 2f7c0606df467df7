<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte'
  import { failureOf } from '../../app/platform/worker.ts'
  import Modal from './Modal.svelte'
  import { t } from '../../app/text/messages.ts'

  interface Props {
    title: string
    /** The name of the button that submits it. */
    action: string
    wide?: boolean
    /** The dialog closes when this succeeds, unless it gives `false`, and shows the reason when it fails. */
    save: () => Promise<unknown>
    onclose: () => void
    children: Snippet
  }

  const { title, action, wide, save, onclose, children }: Props = $props()
  let problem = $state('')
  /** Once it is gone, `onclose` could close another dialog. */
  let gone = false
  onDestroy(() => (gone = true))

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    save().then(
      (done) => gone || done === false || onclose(),
      (thrown) => (problem = failureOf(thrown).message),
    )
  }
</script>

<Modal {title} {wide} {onclose}>
  <form class="stack" {onsubmit}>
    {@render children()}
    {#if problem}<p class="callout danger" role="alert">{problem}</p>{/if}
    <div class="cluster">
      <span class="spring"></span>
      <button type="button" class="button" onclick={onclose}>{t('common.cancel')}</button>
      <button class="button primary">{action}</button>
    </div>
  </form>
</Modal>

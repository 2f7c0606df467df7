<script lang="ts">
  import { onDestroy, untrack } from 'svelte'
  import { deleteHighlight, isStored, saveNote, textOfNotes } from '../../app/annotations/annotating.ts'
  import type { NoteSubject } from '../../app/annotations/annotating.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import Modal from '../controls/Modal.svelte'

  const props: { subject: NoteSubject; onclose: () => void } = $props()
  const app = useApp()
  const subject = untrack(() => props.subject)
  const { quote } = subject
  const before = textOfNotes(subject.notes)
  let text = $state(before)
  let problem = $state('')
  let isSettled = false

  function settle(work?: () => Promise<void>): void {
    if (isSettled) return
    isSettled = true
    Promise.resolve(work?.()).then(props.onclose, (thrown) => {
      isSettled = false
      problem = failureOf(thrown).message
    })
  }

  const save = (): void => settle(() => saveNote(app, subject, text))

  // Only Cancel discards what was typed: not Escape, a press outside, or Back.
  onDestroy(() => {
    if (!isSettled && text !== before) app.try(saveNote(app, subject, text))
  })
</script>

<Modal title={t(quote ? 'highlights.note' : 'highlights.storyNote')} onclose={props.onclose}>
  <div class="stack">
    {#if quote}<blockquote dir="auto">{quote.exact}</blockquote>{/if}
    <textarea
      aria-label={t('highlights.note')}
      dir="auto"
      rows="5"
      bind:value={text}
      onkeydown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && save()}></textarea>
    {#if problem}<p class="callout danger" role="alert">{problem}</p>{/if}
    <div class="cluster">
      {#if isStored(quote)}
        <button type="button" class="button danger" onclick={() => settle(() => deleteHighlight(app, quote))}>
          {t('highlights.delete')}
        </button>
      {/if}
      <span class="spring"></span>
      <button type="button" class="button" onclick={() => settle()}>{t('common.cancel')}</button>
      <button type="button" class="button primary" onclick={save}>{t('highlights.save')}</button>
    </div>
  </div>
</Modal>

<style>
  blockquote {
    display: -webkit-box;
    margin: 0;
    padding-inline-start: 0.75rem;
    overflow: hidden;
    border-inline-start: 4px solid var(--mark);
    font-family: var(--font-serif);
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    line-clamp: 4;
  }

  textarea {
    padding: 0.5rem 0.625rem;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--surface);
    color: inherit;
    font: inherit;
    font-size: 1rem;
    outline-offset: -1px;
    max-width: 100%;
  }
</style>

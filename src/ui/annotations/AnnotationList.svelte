<!-- The highlights and notes of one story, under its text and on the Highlights screen. -->
<script lang="ts">
  import Copy from '@lucide/icons/icons/copy'
  import Pencil from '@lucide/icons/icons/pencil'
  import Trash from '@lucide/icons/icons/trash'
  import { copyQuote, deleteHighlight, saveNote, type NoteSubject } from '../../app/annotations/annotating.ts'
  import { t } from '../../app/text/messages.ts'
  import type { AnnotatedRow, Note } from '../../model/annotations.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'

  interface Props extends AnnotatedRow {
    /** The targets of the highlights that the story's text does not hold. */
    gone?: string[]
    edit: (subject: NoteSubject) => void
  }

  const { row, highlights, notes, gone = [], edit }: Props = $props()
  const app = useApp()

  /** The pressed button is about to go, and would take the focus with it. */
  function removing({ currentTarget }: Event, work: Promise<void>): void {
    ;(currentTarget as Element).closest<HTMLElement>('.scrolls')?.focus({ preventScroll: true })
    app.try(work)
  }
</script>

{#snippet written(all: Note[])}
  {#each all as note (`${note.id} ${note.field}`)}<p class="note" dir="auto">{note.text}</p>{/each}
  {#if all.length > 1}<p class="hint">{t('highlights.versions')}</p>{/if}
{/snippet}

<ul>
  {#if notes.length > 0}
    {@const subject = { id: row.id, notes }}
    <li>
      <div class="words">{@render written(notes)}</div>
      <div class="actions">
        <IconButton icon={Pencil} size={16} label={t('highlights.editNote')} onclick={() => edit(subject)} />
        <IconButton
          icon={Trash}
          size={16}
          label={t('highlights.deleteNote')}
          onclick={(event) => removing(event, saveNote(app, subject, ''))}
        />
      </div>
    </li>
  {/if}
  {#each highlights as quote (quote.target)}
    <li>
      <div class="words">
        <blockquote dir="auto" lang={row.language}>{quote.exact}</blockquote>
        {#if gone.includes(quote.target)}<p class="hint">{t('highlights.gone')}</p>{/if}
        {@render written(quote.notes)}
      </div>
      <div class="actions">
        <IconButton
          icon={Copy}
          size={16}
          label={t('highlights.copy')}
          onclick={() => app.try(copyQuote(app, row, quote.exact))}
        />
        <IconButton
          icon={Pencil}
          size={16}
          label={t(quote.notes.length > 0 ? 'highlights.editNote' : 'highlights.addNote')}
          onclick={() => edit({ id: row.id, quote, notes: quote.notes })}
        />
        <IconButton
          icon={Trash}
          size={16}
          label={t('highlights.delete')}
          onclick={(event) => removing(event, deleteHighlight(app, quote))}
        />
      </div>
    </li>
  {/each}
</ul>

<style>
  ul {
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    justify-content: end;
    column-gap: 0.75rem;
    margin-block-start: 0.75rem;
    break-inside: avoid;
  }

  .words {
    display: grid;
    flex: 1 1 20rem;
    gap: 0.5rem;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .actions {
    display: flex;
    justify-content: end;
    min-width: calc(3 * var(--target));
  }

  blockquote {
    margin: 0;
    padding-block: 0.25rem;
    padding-inline-start: 0.75rem;
    border-inline-start: 4px solid light-dark(#f0cf55, #8f7a25);
    font: 1rem/1.55 var(--font-serif);
    white-space: pre-line;
  }

  .note {
    padding: 0.5rem 0.75rem;
    border-radius: var(--radius);
    background: var(--sunken);
    white-space: pre-wrap;
  }
</style>

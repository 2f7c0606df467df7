<!-- Marks a story's highlights in its text, lists them below it, and makes new ones. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte'
  import { addHighlight, copyQuote, followAnnotations } from '../../app/annotations/annotating.ts'
  import type { NoteSubject } from '../../app/annotations/annotating.ts'
  import type { AnnotateAction } from '../../app/keys.ts'
  import { t } from '../../app/text/messages.ts'
  import { quoteAt, quoteFinder } from '../../article/quotes/anchor.ts'
  import { paint, unpaint, whileDrawn } from '../../article/quotes/paint.ts'
  import { StoryText } from '../../article/quotes/text.ts'
  import type { Article } from '../../library/index.ts'
  import type { Annotations, Highlight } from '../../model/annotations.ts'
  import { useApp } from '../context.ts'
  import AnnotationList from './AnnotationList.svelte'
  import NoteDialog from './NoteDialog.svelte'
  import SelectionTools from './SelectionTools.svelte'
  import { selectedRange, selectSentence } from './sentences.ts'

  interface Props {
    article: Article
    /** Absent where the text was damaged. */
    prose?: HTMLElement
    /** The latest thing that a key or menu has asked for. */
    request?: { action: AnnotateAction }
  }

  const MARKS = 'mark[data-highlight]'

  const { article, prose, request }: Props = $props()
  const app = useApp()
  const heading = $props.id()
  let annotations: Annotations | undefined = $state.raw()
  let gone: string[] = $state.raw([])
  let editing: NoteSubject | undefined = $state.raw()
  /** The selection was begun by keyboard, so the arrows move it. */
  let byKeys = $state(false)
  let announced = $state('')
  const isLoaded = $derived(!!annotations)
  const highlights = $derived(annotations?.highlights ?? [])

  onMount(() => followAnnotations(app, article.id, (found) => (annotations = found)))

  function markOf({ target, notes }: Highlight): Element {
    const mark = document.createElement('mark')
    mark.dataset.highlight = target
    if (notes.length > 0) mark.className = 'noted'
    return mark
  }

  $effect(() => {
    const [root, all] = [prose, highlights]
    if (!root || all.length === 0) return
    const stop = whileDrawn(root, () => {
      unpaint(root, MARKS)
      const story = new StoryText(root)
      const spans = all.map(quoteFinder(story.text))
      gone = all.filter((_, i) => !spans[i]).map(({ target }) => target)
      paint(
        story,
        spans.flatMap((span, i) => (span ? { ...span, make: () => markOf(all[i]!) } : [])),
      )
    })
    root.addEventListener('click', openNote)
    return () => {
      stop()
      root.removeEventListener('click', openNote)
      unpaint(root, MARKS)
    }
  })

  function openNote({ target }: Event): void {
    const mark = (target as Element).closest<HTMLElement>(MARKS)
    const quote = highlights.find((each) => each.target === mark?.dataset.highlight)
    if (quote && !selectedRange() && !mark!.closest('a, button, summary'))
      editing = { id: article.id, quote, notes: quote.notes }
  }

  function act(action: AnnotateAction, range?: Range): void {
    const { id } = article
    const story = prose && new StoryText(prose)
    const span = range && action !== 'story-note' && story?.spanOf(range)
    if (!story || !span) {
      if (action === 'note' || action === 'story-note') editing = { id, notes: annotations?.notes ?? [] }
      else select(1)
      return
    }
    const find = quoteFinder(story.text)
    const same = highlights.find((each) => JSON.stringify(find(each)) === JSON.stringify(span))
    const quote = same ?? quoteAt(story.text, span)
    deselect()
    if (action === 'copy') app.try(copyQuote(app, article, quote.exact))
    else if (action === 'note') editing = { id, quote, notes: same?.notes ?? [] }
    else if (!same) app.try(addHighlight(app, id, quote).then(() => (announced = t('highlights.added'))))
  }

  $effect(() => {
    if (request && isLoaded) untrack(() => act(request.action, selectedRange()))
  })

  function select(step: 1 | -1, extend?: boolean): void {
    if (!prose) return
    if (!byKeys) prose.closest<HTMLElement>('.scrolls')?.focus({ preventScroll: true })
    selectSentence(prose, step, extend)
    announced = `${selectedRange() ?? ''} ${byKeys ? '' : t('highlights.keysHint')}`
    byKeys = true
  }

  function deselect(): void {
    getSelection()?.removeAllRanges()
    byKeys = false
    announced = ''
  }

  function onkeydowncapture(event: KeyboardEvent): void {
    if (!prose || !selectedRange()?.intersectsNode(prose) || document.querySelector('dialog[open]')) return
    if (event.key === 'Escape') deselect()
    else if (byKeys && /^Arrow(Up|Down)$/.test(event.key))
      select(event.key === 'ArrowDown' ? 1 : -1, event.shiftKey)
    else return
    event.preventDefault()
  }
</script>

<svelte:window {onkeydowncapture} onpointerdown={() => (byKeys = false)} />

{#if prose && !editing}<SelectionTools
    {prose}
    {act}
    hint={byKeys ? t('highlights.keysHint') : undefined}
  />{/if}
<p class="unseen" aria-live="polite">{announced}</p>
{#if annotations && highlights.length + annotations.notes.length > 0}
  <section aria-labelledby={heading}>
    <h3 id={heading}>{t('highlights.inStory')}</h3>
    <AnnotationList row={article} {...annotations} {gone} edit={(subject) => (editing = subject)} />
  </section>
{/if}
{#if editing}<NoteDialog subject={editing} onclose={() => (editing = undefined)} />{/if}

<style>
  section {
    margin-block-start: 2.5rem;
    padding-block-start: 1.25rem;
    border-top: 1px solid var(--line);
  }

  h3 {
    font-size: 0.9375rem;
  }

  :global(.prose mark[data-highlight]) {
    border-radius: 0;
    cursor: pointer;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }

  :global(.prose mark.noted) {
    text-decoration: underline dotted var(--muted);
    text-underline-offset: 0.25em;
  }
</style>

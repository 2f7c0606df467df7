<script lang="ts">
  import { formatNumber } from '../../app/text/format.ts'
  import { allTags, countOf, tagLabel } from '../../app/keeping/tags.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import type { ListRow } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Modal from '../controls/Modal.svelte'
  import { readRow, setTags } from '../../app/keeping/tagging.ts'
  import { t } from '../../app/text/messages.ts'

  /** As Latin, Arabic, Japanese and Chinese keyboards type it. */
  const COMMA = /[,،、，]/

  const app = useApp()
  const { catalog } = app
  const id = app.dialog?.name === 'tags' ? app.dialog.id : 0
  const close = (): void => void (app.dialog = undefined)
  let row: ListRow | undefined = $state.raw()
  let text = $state('')
  let problem = $state('')
  /** A tag taken off its last article stays in sight, so that it can be put back. */
  let names = $state.raw(allTags(catalog.counts))
  const shown = $derived(
    names.filter((name) =>
      tagLabel(name).toLowerCase().includes(text.split(COMMA).at(-1)!.trim().toLowerCase()),
    ),
  )

  async function read(): Promise<void> {
    row = await readRow(app, id)
    names = [...new Set([...names, ...(row?.tags ?? [])])]
  }

  // Counts change with every tag, whichever tab set it.
  $effect(() => void (catalog.counts && app.try(read())))

  async function set(tags: string[], value: boolean): Promise<boolean> {
    problem = ''
    try {
      await setTags(app, id, tags, value)
    } catch (thrown) {
      problem = failureOf(thrown).message
    }
    return !problem
  }

  async function addTyped(): Promise<boolean> {
    const typed = text
    text = ''
    const added = await set(
      typed.split(COMMA).filter((name) => name.trim()),
      true,
    )
    if (!added) text ||= typed
    return added
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    if (text.trim()) void addTyped()
    else close()
  }

  async function toggle(name: string, box: HTMLInputElement): Promise<void> {
    // What was typed only served to find it.
    text = text.slice(0, text.length - text.split(COMMA).at(-1)!.length)
    if (!(await set([name], box.checked))) box.checked = !box.checked
  }
</script>

<Modal title={t('tags.title')} onclose={close}>
  <form class="stack" {onsubmit}>
    <p class="hint clip" dir="auto">{row ? headlineOf(row).headline : '\u00a0'}</p>
    <div class="cluster">
      <input
        class="spring"
        type="text"
        aria-label={t('tags.addOne')}
        placeholder={t('tags.addOne')}
        autocomplete="off"
        enterkeyhint="done"
        dir="auto"
        bind:value={text}
      />
      <button class="button" hidden={!text.trim()}>{t('tags.add')}</button>
    </div>
    {#if problem}<p class="callout danger" role="alert">{problem}</p>{/if}
    <div class="scrolls" role="group" aria-label={t('tags.yours')}>
      {#each shown as name (name)}
        <label>
          <input
            type="checkbox"
            checked={row?.tags.includes(name)}
            onchange={({ currentTarget }) => toggle(name, currentTarget)}
          />
          <bdi class="clip">{tagLabel(name)}</bdi>
          <span class="hint" aria-hidden="true">{formatNumber(countOf(catalog.counts, name))}</span>
        </label>
      {/each}
    </div>
    <div class="line">
      <span class="hint">{t('tags.hint')}</span>
      <button type="button" class="button primary" onclick={async () => (await addTyped()) && close()}>
        {t('tags.done')}
      </button>
    </div>
  </form>
</Modal>

<style>
  .scrolls {
    max-height: 36dvh;
    margin-inline: -0.5rem;
  }

  [hidden] {
    display: none;
  }

  label {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    height: var(--target);
    padding-inline: 0.5rem;
    border-radius: var(--radius);
    cursor: pointer;

    .hint {
      margin-inline-start: auto;
    }
  }

  @media (hover: hover) {
    label:hover {
      background: var(--hover);
    }
  }
</style>

<script lang="ts">
  import { isFetchable } from '../../app/catalog/source.ts'
  import { importFile, type ImportNote } from '../../app/subscriptions/importing.ts'
  import { byTitle, titleOf } from '../../app/catalog/tree.ts'
  import { count, formatNumber } from '../../app/text/format.ts'
  import { useApp } from '../context.ts'
  import FileButton from '../controls/FileButton.svelte'
  import { datedName, saveFile } from '../controls/save-file.ts'
  import ListStatus from '../feeds/ListStatus.svelte'

  const app = useApp()
  const locked = $derived([...app.catalog.feeds.values()].filter(({ login }) => login).length)

  async function exportOpml(): Promise<void> {
    const { feeds: all } = await app.worker.call('library/catalog')
    const feeds = all
      .filter(isFetchable)
      .sort(byTitle)
      .map((feed) => ({ ...feed, title: titleOf(feed) }))
    const text = await app.worker.call('feed/writeOpml', { feeds })
    saveFile(datedName('subscriptions', 'opml'), new Blob([text], { type: 'text/x-opml' }))
    const left = all.length - feeds.length
    if (left > 0)
      app.notices.show({
        topic: 'feeds',
        text: `Left out, for want of an address: ${count(left, 'feed')} from a file.`,
      })
  }

  async function exportStarred(): Promise<void> {
    const { file, count: total } = await app.worker.call('library/exportStarred')
    if (total > 0) saveFile(datedName('starred', 'json'), file)
    else app.notices.show({ topic: 'feeds', text: 'There are no starred articles to export.' })
  }
</script>

{#snippet reasons(title: string, notes: ImportNote[])}
  {#if notes.length > 0}
    <details open={notes.length <= 5}>
      <summary>{title}</summary>
      <ul>
        {#each notes as { name, place, reason }, i (i)}
          <li><bdi>{name}</bdi> <span class="muted">{place ? `(${place})` : ''}: {reason}</span></li>
        {/each}
      </ul>
    </details>
  {/if}
{/snippet}

<div class="cluster">
  <button type="button" class="button primary" onclick={() => (app.dialog = { name: 'add' })}>
    Follow a site
  </button>
  <FileButton label="Import OPML" onfile={(file) => importFile(app, file)} />
  <button type="button" class="button" onclick={() => app.try(exportOpml())}>Export OPML</button>
  <button type="button" class="button" onclick={() => app.try(exportStarred())}>Export starred</button>
</div>
<p class="hint">
  Import also takes starred articles as JSON, YouTube’s subscriptions as CSV, or a zip of these.
</p>

{#if locked > 0}
  <p class="hint">
    Passwords are left out of exports: {count(locked, 'feed')} will ask for {locked === 1
      ? 'its own'
      : 'theirs'} again.
  </p>
{/if}

{#if app.imported}
  {@const { file, added, present, skipped, truncated, articles, ignored } = app.imported}
  <div class="callout">
    <div class="line">
      <p role="status">
        <strong>{file}:</strong>
        {#if added !== undefined}{formatNumber(added)} added, {formatNumber(present.length)} already present, {formatNumber(
            skipped.length,
          )} skipped.{/if}
        {#if articles}
          {count(articles.added, 'article')} added, {formatNumber(articles.present)} already present.
          <a href="#/starred">Show them</a>
        {/if}
        {#if truncated}<span class="danger">The file is cut short, so some feeds may be missing.</span>{/if}
      </p>
      <button type="button" class="button quiet" onclick={() => (app.imported = undefined)}>Done</button>
    </div>
    {@render reasons('Already present', present)}
    {@render reasons('Skipped', skipped)}
    {@render reasons('Files not used', ignored)}
  </div>
{/if}
<div class="status"><ListStatus /></div>

<style>
  @media (max-width: 43.99rem) {
    .primary {
      width: 100%;
    }

    .cluster > :global(*) {
      flex: auto;
    }
  }

  .line {
    width: 100%;
  }

  summary {
    align-content: center;
    min-height: var(--target);
    font-weight: 600;
    cursor: pointer;
  }

  .status {
    overflow: hidden;
    border-radius: var(--radius);
  }

  .status:not(:has(:global(*))) {
    display: none;
  }
</style>

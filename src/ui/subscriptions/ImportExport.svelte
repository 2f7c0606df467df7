<script lang="ts">
  import { importFile, type ImportNote } from '../../app/subscriptions/importing.ts'

  import { count, formatNumber } from '../../app/text/format.ts'
  import { useApp } from '../context.ts'
  import FileButton from '../controls/FileButton.svelte'
  import { datedName, saveFile } from '../controls/save-file.ts'
  import ListStatus from '../feeds/ListStatus.svelte'
  import { exportOpml, exportStarred } from '../../app/subscriptions/exporting.ts'

  const app = useApp()
  const locked = $derived([...app.catalog.feeds.values()].filter(({ login }) => login).length)

  async function save(name: string, extension: string, making: Promise<Blob | undefined>): Promise<void> {
    const file = await making
    if (file) saveFile(datedName(name, extension), file)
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
  <button
    type="button"
    class="button"
    onclick={() => app.try(save('subscriptions', 'opml', exportOpml(app)))}
  >
    Export OPML
  </button>
  <button type="button" class="button" onclick={() => app.try(save('starred', 'json', exportStarred(app)))}>
    Export starred
  </button>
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

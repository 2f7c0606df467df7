<script lang="ts">
  import { importFile, type ImportNote } from '../../app/subscriptions/importing.ts'

  import { useApp } from '../context.ts'
  import FileButton from '../controls/FileButton.svelte'
  import { datedName, saveFile } from '../controls/save-file.ts'
  import ListStatus from '../feeds/ListStatus.svelte'
  import { exportOpml, exportStarred } from '../../app/subscriptions/exporting.ts'
  import { t } from '../../app/text/messages.ts'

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
    {t('subscriptions.follow')}
  </button>
  <FileButton label={t('subscriptions.import')} onfile={(file) => importFile(app, file)} />
  <button
    type="button"
    class="button"
    onclick={() => app.try(save('subscriptions', 'opml', exportOpml(app)))}
  >
    {t('subscriptions.export')}
  </button>
  <button type="button" class="button" onclick={() => app.try(save('starred', 'json', exportStarred(app)))}>
    {t('subscriptions.exportStarred')}
  </button>
</div>
<p class="hint">
  {t('subscriptions.importHint')}
</p>

{#if locked > 0}
  <p class="hint">
    {t('subscriptions.passwordsLeftOut', { count: locked })}
  </p>
{/if}

{#if app.imported}
  {@const { file, added, present, skipped, truncated, articles, ignored } = app.imported}
  <div class="callout">
    <div class="line">
      <p role="status">
        <strong>{file}:</strong>
        {#if added !== undefined}{t('subscriptions.imported', {
            added,
            present: present.length,
            skipped: skipped.length,
          })}{/if}
        {#if articles}
          {t('subscriptions.importedArticles', { added: articles.added, present: articles.present })}
          <a href="#/starred">{t('subscriptions.showThem')}</a>
        {/if}
        {#if truncated}<span class="danger">{t('subscriptions.cutShort')}</span>{/if}
      </p>
      <button type="button" class="button quiet" onclick={() => (app.imported = undefined)}>
        {t('subscriptions.done')}
      </button>
    </div>
    {@render reasons(t('subscriptions.present'), present)}
    {@render reasons(t('subscriptions.skipped'), skipped)}
    {@render reasons(t('subscriptions.ignored'), ignored)}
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

<!-- The invitation where there is no reading pane. It lies below the rows, so that it moves none as it comes. -->
<script lang="ts">
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import FileButton from '../controls/FileButton.svelte'

  const app = useApp()
</script>

<div class="steps">
  <h2>{t('discover.first')}</h2>
  <a class="button primary" href="#/discover">{t('discover.pick')}</a>
  <button type="button" class="button" onclick={() => (app.dialog = { name: 'add' })}>
    {t('discover.type')}
  </button>
  <FileButton label={t('discover.import')} quiet onfile={(file) => app.openFiles([file])} />
  <a class="button quiet" href="#/devices">{t('discover.join')}</a>
</div>

<style>
  .steps {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 16rem));
    justify-content: center;
    gap: 0.25rem 0.5rem;
    padding: 0.875rem 1rem 0.375rem;
    border-top: 1px solid var(--line);
    background: var(--side);

    :global(.button) {
      padding-inline: 0.25rem;
      line-height: 1.2;
      text-align: center;
      white-space: normal;
    }
  }

  h2 {
    grid-column: 1 / -1;
    margin-bottom: 0.375rem;
    font-size: 1.0625rem;
    font-weight: 650;
  }
</style>

<script lang="ts">
  import { useApp } from '../context.ts'
  import { datedName, saveFile } from '../controls/save-file.ts'
  import { discardDamaged, exportDamaged } from '../../app/upkeep.ts'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()

  const download = async (): Promise<void> =>
    saveFile(datedName('damaged-records', 'json'), await exportDamaged(app))
</script>

{#if app.catalog.damaged > 0}
  <div class="callout">
    <p><strong class="danger">{t('storage.damaged', { count: app.catalog.damaged })}</strong></p>
    <p>{t('storage.damagedHint')}</p>
    <div class="cluster">
      <button type="button" class="button" onclick={() => app.try(download())}>
        {t('storage.downloadDamaged')}
      </button>
      <button type="button" class="button danger" onclick={() => app.try(discardDamaged(app))}>
        {t('storage.discard')}
      </button>
    </div>
  </div>
{/if}

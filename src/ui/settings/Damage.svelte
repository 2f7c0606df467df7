<script lang="ts">
  import { count } from '../../app/text/format.ts'
  import { useApp } from '../context.ts'
  import { datedName, saveFile } from '../controls/save-file.ts'
  import { discardDamaged, exportDamaged } from '../../app/upkeep.ts'

  const app = useApp()

  const download = async (): Promise<void> =>
    saveFile(datedName('damaged-records', 'json'), await exportDamaged(app))
</script>

{#if app.catalog.damaged > 0}
  <div class="callout">
    <p><strong class="danger">Set aside: {count(app.catalog.damaged, 'damaged record')}.</strong></p>
    <p>The text is kept as it was found. A refresh or a backup restores what could not be rebuilt.</p>
    <div class="cluster">
      <button type="button" class="button" onclick={() => app.try(download())}>Download the text</button>
      <button type="button" class="button danger" onclick={() => app.try(discardDamaged(app))}>
        Discard
      </button>
    </div>
  </div>
{/if}

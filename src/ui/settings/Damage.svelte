<script lang="ts">
  import { count } from '../../app/text/format.ts'
  import { useApp } from '../context.ts'
  import { datedName, saveFile } from '../controls/save-file.ts'

  const app = useApp()

  async function download(): Promise<void> {
    const records = await app.worker.call('library/damaged')
    saveFile(
      datedName('damaged-records', 'json'),
      new Blob([JSON.stringify(records, null, 2)], { type: 'application/json' }),
    )
  }

  async function discard(): Promise<void> {
    await app.worker.call('library/discardDamaged')
    await app.catalog.load()
  }
</script>

{#if app.catalog.damaged > 0}
  <div class="callout">
    <p><strong class="danger">Set aside: {count(app.catalog.damaged, 'damaged record')}.</strong></p>
    <p>The text is kept as it was found. A refresh or a backup restores what could not be rebuilt.</p>
    <div class="cluster">
      <button type="button" class="button" onclick={() => app.try(download())}>Download the text</button>
      <button type="button" class="button danger" onclick={() => app.try(discard())}>Discard</button>
    </div>
  </div>
{/if}

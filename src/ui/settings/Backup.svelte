<script lang="ts">
  import { count, formatSize } from '../../app/format.ts'
  import { askToPersist } from '../../app/feeds/persistence.ts'
  import { failureOf } from '../../app/worker.ts'
  import { useApp } from '../context.ts'
  import FileButton from '../controls/FileButton.svelte'
  import { datedName, saveFile } from '../controls/save-file.ts'
  import Section from '../controls/Section.svelte'

  const app = useApp()
  const { welcomeUrl } = app.platform
  let status = $state('')
  let problem = $state('')
  let busy = $state(false)

  async function run(doing: string, work: () => Promise<string>): Promise<void> {
    ;[status, problem, busy] = [doing, '', true]
    try {
      status = await work()
    } catch (thrown) {
      ;[status, problem] = ['', failureOf(thrown).message]
    }
    busy = false
  }

  const backUp = (): Promise<void> =>
    run('Writing the backup…', async () => {
      const file = await app.worker.call('library/backup', { welcomeUrl })
      saveFile(datedName('backup', 'json'), file)
      return `The backup is in your downloads (${formatSize(file.size)}).`
    })

  const restore = (file: File): Promise<void> =>
    run('Restoring…', async () => {
      void askToPersist(app)
      const { feeds, articles } = await app.worker.call('library/restore', { file, welcomeUrl })
      return `Restored: ${count(feeds, 'feed')} and ${count(articles, 'article')} added, and marks merged.`
    })
</script>

<Section title="Backup">
  <p class="hint">
    One file with your subscriptions, settings, articles and marks. Restoring adds to this library and removes
    nothing; where marks differ, the later one wins.
  </p>
  <div class="cluster">
    <button type="button" class="button" disabled={busy} onclick={backUp}>Download a backup</button>
    <FileButton label="Restore a backup" disabled={busy} onfile={restore} />
    <span class="hint" role="status">{status}</span>
  </div>
  {#if problem}<p class="callout danger" role="alert">{problem}</p>{/if}
</Section>

<script lang="ts">
  import { formatSize } from '../../app/text/format.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import { useApp } from '../context.ts'
  import { datedName, saveFile } from '../controls/save-file.ts'
  import Section from '../controls/Section.svelte'
  import Restore from './Restore.svelte'

  const { worker, platform } = useApp()
  let status = $state('')
  let problem = $state('')
  let busy = $state(false)

  async function backUp(): Promise<void> {
    ;[status, problem, busy] = ['Writing the backup…', '', true]
    try {
      const file = await worker.call('library/backup', { welcomeUrl: platform.welcomeUrl })
      saveFile(datedName('backup', 'json'), file)
      status = `The backup is in your downloads (${formatSize(file.size)}).`
    } catch (thrown) {
      ;[status, problem] = ['', failureOf(thrown).message]
    }
    busy = false
  }
</script>

<Section title="Backup">
  <p class="hint">
    One file with your subscriptions, settings, articles and marks. Passwords are left out, so enter them
    again after a restore. Restoring merges the file into this library: where the two differ, the later change
    wins.
  </p>
  <div class="cluster">
    <button type="button" class="button" disabled={busy} onclick={backUp}>Download a backup</button>
    <span class="hint" role="status">{status}</span>
  </div>
  {#if problem}<p class="callout danger" role="alert">{problem}</p>{/if}
  <Restore />
</Section>

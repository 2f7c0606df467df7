<script lang="ts">
  import { writeBackup } from '../../app/keeping/backups.ts'
  import { t } from '../../app/text/messages.ts'
  import { formatSize } from '../../app/text/format.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import { useApp } from '../context.ts'
  import { datedName, saveFile } from '../controls/save-file.ts'
  import Section from '../controls/Section.svelte'
  import Restore from './Restore.svelte'

  const app = useApp()
  let status = $state('')
  let problem = $state('')
  let busy = $state(false)

  async function backUp(): Promise<void> {
    ;[status, problem, busy] = [t('backups.writing'), '', true]
    try {
      const file = await writeBackup(app)
      saveFile(datedName('backup', 'json'), file)
      status = t('backups.written', { size: formatSize(file.size) })
    } catch (thrown) {
      ;[status, problem] = ['', failureOf(thrown).message]
    }
    busy = false
  }
</script>

<Section title={t('backups.title')}>
  <p class="hint">
    {t('backups.about')}
  </p>
  <div class="cluster">
    <button type="button" class="button" disabled={busy} onclick={backUp}>{t('backups.download')}</button>
    <span class="hint" role="status">{status}</span>
  </div>
  {#if problem}<p class="callout danger" role="alert">{problem}</p>{/if}
  <Restore />
</Section>

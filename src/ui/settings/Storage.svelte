<script lang="ts">
  import { askToPersist } from '../../app/platform/persistence.ts'
  import { formatSize } from '../../app/text/format.ts'
  import { freeSpace } from '../../app/upkeep.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'
  import FormDialog from '../controls/FormDialog.svelte'
  import Section from '../controls/Section.svelte'
  import HomeScreenNote from './HomeScreenNote.svelte'
  import Damage from './Damage.svelte'
  import { t } from '../../app/text/messages.ts'

  const RETENTION = [
    { value: 7, label: t('storage.afterWeek') },
    { value: 30, label: t('storage.after30') },
    { value: 90, label: t('storage.after90') },
    { value: 365, label: t('storage.afterYear') },
    { value: 0, label: t('storage.never') },
  ]

  const app = useApp()
  const storage: StorageManager | undefined = navigator.storage
  let estimate: StorageEstimate | undefined = $state.raw()
  let persistent = $state(false)
  let confirming = $state(false)

  async function measure(): Promise<void> {
    ;[estimate, persistent = false] = await Promise.all([storage?.estimate(), storage?.persisted()])
  }

  $effect(() => {
    // Counts change whenever articles come or go.
    void app.catalog.counts
    app.try(measure())
  })

  async function protect(): Promise<void> {
    persistent = await askToPersist(app)
    if (!persistent)
      app.notices.show({
        topic: 'storage',
        text: t('storage.refused'),
      })
  }

  async function removeRead(): Promise<void> {
    const removed = await freeSpace(app)
    app.notices.dismiss('error')
    app.notices.show({ topic: 'storage', text: t('storage.removed', { count: removed }) })
  }
</script>

<Section title={t('storage.title')}>
  <HomeScreenNote lasting />
  <Damage />
  <div class="line">
    <div>
      <p>{t('storage.used')}</p>
      <p class="hint">
        {#if estimate?.quota}{t('storage.share', {
            used: formatSize(estimate.usage ?? 0),
            quota: formatSize(estimate.quota),
          })}
        {:else}{t('storage.unknown')}{/if}
      </p>
    </div>
    <button type="button" class="button" onclick={() => (confirming = true)}>{t('storage.free')}</button>
  </div>
  <div class="line">
    <div>
      <p>{t('storage.persistent')}</p>
      <p class="hint">
        {persistent ? t('storage.granted') : t('storage.notGranted')}
      </p>
    </div>
    {#if !persistent}<button type="button" class="button" onclick={() => app.try(protect())}>
        {t('storage.ask')}
      </button>{/if}
  </div>
  <Choice
    label={t('storage.retention')}
    hint={t('storage.retentionHint')}
    value={app.catalog.settings.retentionDays}
    options={RETENTION}
    onchange={(days) => app.try(app.configure({ retentionDays: days }))}
  />
</Section>

{#if confirming}
  <FormDialog
    title={t('storage.free')}
    action={t('storage.removeRead')}
    save={removeRead}
    onclose={() => (confirming = false)}
  >
    <p>
      {t('storage.removes')}
    </p>
    <p>{t('storage.spares')}</p>
  </FormDialog>
{/if}

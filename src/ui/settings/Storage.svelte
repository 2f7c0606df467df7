<script lang="ts">
  import { askToPersist } from '../../app/platform/persistence.ts'
  import { count, formatSize } from '../../app/text/format.ts'
  import { freeSpace } from '../../app/upkeep.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'
  import FormDialog from '../controls/FormDialog.svelte'
  import Section from '../controls/Section.svelte'
  import HomeScreenNote from './HomeScreenNote.svelte'
  import Damage from './Damage.svelte'

  const RETENTION = [
    { value: 7, label: 'After a week' },
    { value: 30, label: 'After 30 days' },
    { value: 90, label: 'After 90 days' },
    { value: 365, label: 'After a year' },
    { value: 0, label: 'Never' },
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
        text: 'The browser said no. Most say yes once Tidings is installed.',
      })
  }

  async function removeRead(): Promise<void> {
    const removed = await freeSpace(app)
    app.notices.dismiss('error')
    app.notices.show({ topic: 'storage', text: `Removed ${count(removed, 'read article')}.` })
  }
</script>

<Section title="Storage">
  <HomeScreenNote lasting />
  <Damage />
  <div class="line">
    <div>
      <p>Space used</p>
      <p class="hint">
        {#if estimate?.quota}{formatSize(estimate.usage ?? 0)} of the {formatSize(estimate.quota)} that this browser
          allows.
        {:else}This browser does not say.{/if}
      </p>
    </div>
    <button type="button" class="button" onclick={() => (confirming = true)}>Free up space</button>
  </div>
  <div class="line">
    <div>
      <p>Persistent storage</p>
      <p class="hint">
        {persistent
          ? 'Granted. The browser will not clear your library by itself.'
          : 'Not granted. The browser may clear your library when space runs low.'}
      </p>
    </div>
    {#if !persistent}<button type="button" class="button" onclick={() => app.try(protect())}>Ask</button>{/if}
  </div>
  <Choice
    label="Remove old articles"
    hint="Only those that are read, gone from their feed and not opened for this long. Starred, tagged and downloaded ones stay."
    value={app.catalog.settings.retentionDays}
    options={RETENTION}
    onchange={(days) => app.try(app.configure({ retentionDays: days }))}
  />
</Section>

{#if confirming}
  <FormDialog
    title="Free up space"
    action="Remove read articles"
    save={removeRead}
    onclose={() => (confirming = false)}
  >
    <p>
      This removes every article that is read, and those of feeds you have unsubscribed from. It cannot be
      undone.
    </p>
    <p>Unread, starred, tagged and downloaded articles stay.</p>
  </FormDialog>
{/if}

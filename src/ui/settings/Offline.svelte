<script lang="ts">
  import { count, formatNumber, formatSize } from '../../app/text/format.ts'
  import { ImageStore } from '../../app/offline/image-store.ts'
  import type { Report } from '../../app/offline/save-images.ts'
  import type { Settings } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'
  import Section from '../controls/Section.svelte'
  import Episodes from './Episodes.svelte'

  const WHOSE: { value: Settings['offlineImages']; label: string }[] = [
    { value: 'starred', label: 'Starred' },
    { value: 'unread', label: 'Starred and unread' },
    { value: 'none', label: 'None' },
  ]
  const BUDGETS = [10, 50, 250, 1000, 4000].map((value) => ({ value, label: formatSize(value * 1e6) }))
  const FAILURES_SHOWN = 50

  const app = useApp()
  const settings = $derived(app.catalog.settings)
  const { saved } = app.platform
  let usage = $state('')
  let report: Report | undefined = $state.raw()
  let control: AbortController | undefined = $state.raw()

  async function measure(): Promise<void> {
    const store = await ImageStore.open(window, saved)
    const images = Object.values(store.inventory.images)
    const opaque = images.filter((image) => image.opaque)
    const charged = formatSize(opaque.reduce((sum, { size }) => sum + size, 0))
    usage = `${count(images.length, 'image')} saved, ${formatSize(store.used)}.`
    if (opaque.length > 0)
      usage += ` The browser charges ${charged} of that for ${formatNumber(opaque.length)} that their sites do not let it read; the extension avoids this.`
  }

  async function prepare(): Promise<void> {
    control = new AbortController()
    report = undefined
    try {
      report = await app.offline.prepare({
        signal: control.signal,
        onProgress: (progress) => (report = progress),
      })
    } finally {
      control = undefined
    }
    await measure()
  }

  async function clear(): Promise<void> {
    await app.offline.alone(() => caches.delete(saved.images))
    report = undefined
    await measure()
  }

  $effect(() => {
    if ('caches' in window) app.try(measure())
  })
</script>

<Section title="Offline">
  {#if !('caches' in window)}
    <p class="hint">
      The text of every story is stored. Saving images and episodes needs Tidings to be served over https.
    </p>
  {:else}
    <Choice
      label="Save the images of"
      hint={settings.remoteImages
        ? 'The text of every story is always stored.'
        : 'Nothing is saved while remote images are off.'}
      value={settings.offlineImages}
      options={WHOSE}
      onchange={(offlineImages) => app.try(app.configure({ offlineImages }))}
    />
    <Choice
      label="Budget for images"
      hint={usage}
      value={settings.imageBudgetMb}
      options={BUDGETS}
      onchange={(imageBudgetMb) => app.try(app.configure({ imageBudgetMb }))}
    />
    <div class="cluster">
      {#if control}
        <button type="button" class="button" onclick={() => control?.abort()}>Stop</button>
        <progress aria-label="Preparing for offline" value={report?.done ?? 0} max={report?.total || 1}
        ></progress>
        <span class="hint">
          {report ? `${formatNumber(report.done)} of ${count(report.total, 'article')}` : 'Starting…'}
        </span>
      {:else}
        <button
          type="button"
          class="button"
          disabled={!settings.remoteImages}
          onclick={() => app.try(prepare())}
        >
          Prepare for offline
        </button>
        <button type="button" class="button" onclick={() => app.try(clear())}>Delete the images</button>
      {/if}
    </div>
    {#if report?.total === 0 && !control}
      <p class="callout" role="status">
        No article needs its images saved. Star some, or choose “Starred and unread” above.
      </p>
    {:else if report && !control}
      <div class="callout" role="status">
        <p>
          <strong>Checked {formatNumber(report.done)} of {count(report.total, 'article')}.</strong>
          {count(report.saved, 'new image')} saved{report.failed.length > 0
            ? `; ${formatNumber(report.failed.length)} could not be`
            : ''}.
          {report.stopped ?? ''}
        </p>
        {#each report.failed.slice(0, FAILURES_SHOWN) as { title, url, reason }, i (i)}
          <p><bdi>{title}</bdi>: {reason} <span class="hint">{url}</span></p>
        {/each}
      </div>
    {/if}
    <Episodes />
  {/if}
</Section>

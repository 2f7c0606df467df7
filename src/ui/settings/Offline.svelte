<script lang="ts">
  import { formatSize } from '../../app/text/format.ts'
  import { ImageStore } from '../../app/offline/image-store.ts'
  import type { Report } from '../../app/offline/save-images.ts'
  import type { Settings } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Choice from '../controls/Choice.svelte'
  import Section from '../controls/Section.svelte'
  import Episodes from './Episodes.svelte'
  import { t } from '../../app/text/messages.ts'

  const WHOSE: { value: Settings['offlineImages']; label: string }[] = [
    { value: 'starred', label: t('offline.whose.starred') },
    { value: 'unread', label: t('offline.whose.unread') },
    { value: 'none', label: t('offline.whose.none') },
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
    usage = t('offline.usage', { count: images.length, size: formatSize(store.used) })
    if (opaque.length > 0) usage += ` ${t('offline.charged', { count: opaque.length, size: charged })}`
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

<Section title={t('offline.title')}>
  {#if !('caches' in window)}
    <p class="hint">
      {t('offline.needsHttps')}
    </p>
  {:else}
    <Choice
      label={t('offline.whose')}
      hint={settings.remoteImages ? t('offline.textIsStored') : t('offline.imagesOff')}
      value={settings.offlineImages}
      options={WHOSE}
      onchange={(offlineImages) => app.try(app.configure({ offlineImages }))}
    />
    <Choice
      label={t('offline.budget')}
      hint={usage}
      value={settings.imageBudgetMb}
      options={BUDGETS}
      onchange={(imageBudgetMb) => app.try(app.configure({ imageBudgetMb }))}
    />
    <div class="cluster">
      {#if control}
        <button type="button" class="button" onclick={() => control?.abort()}>{t('offline.stop')}</button>
        <progress aria-label={t('offline.preparing')} value={report?.done ?? 0} max={report?.total || 1}
        ></progress>
        <span class="hint">
          {report ? t('offline.progress', { done: report.done, count: report.total }) : t('offline.starting')}
        </span>
      {:else}
        <button
          type="button"
          class="button"
          disabled={!settings.remoteImages}
          onclick={() => app.try(prepare())}
        >
          {t('offline.prepare')}
        </button>
        <button type="button" class="button" onclick={() => app.try(clear())}>
          {t('offline.deleteImages')}
        </button>
      {/if}
    </div>
    {#if report?.total === 0 && !control}
      <p class="callout" role="status">
        {t('offline.nothingToSave')}
      </p>
    {:else if report && !control}
      <div class="callout" role="status">
        <p>
          <strong>{t('offline.checked', { done: report.done, count: report.total })}</strong>
          {report.failed.length > 0
            ? t('offline.savedSome', { count: report.saved, failed: report.failed.length })
            : t('offline.savedAll', { count: report.saved })}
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

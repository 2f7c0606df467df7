<script lang="ts">
  import { formatSize } from '../../app/text/format.ts'
  import { downloadsOf } from '../../app/podcasts/downloads.svelte.ts'
  import { useApp } from '../context.ts'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  const downloads = downloadsOf(app)
</script>

{#each downloads.saved as [url, { title, size }] (url)}
  <div class="line">
    <div class="clip">
      <p class="clip" dir="auto">{title}</p>
      <p class="hint">{t('offline.episode', { size: formatSize(size) })}</p>
    </div>
    <button
      type="button"
      class="button"
      aria-label={t('offline.deleteEpisode', { title })}
      onclick={() => app.try(downloads.remove(url))}
    >
      {t('common.delete')}
    </button>
  </div>
{/each}

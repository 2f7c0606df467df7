<script lang="ts">
  import { formatSize } from '../../app/text/format.ts'
  import { downloadsOf } from '../../app/podcasts/downloads.svelte.ts'
  import { useApp } from '../context.ts'

  const app = useApp()
  const downloads = downloadsOf(app)
</script>

{#each downloads.saved as [url, { title, size }] (url)}
  <div class="line">
    <div class="clip">
      <p class="clip" dir="auto">{title}</p>
      <p class="hint">Downloaded episode, {formatSize(size)}</p>
    </div>
    <button
      type="button"
      class="button"
      aria-label="Delete {title}"
      onclick={() => app.try(downloads.remove(url))}
    >
      Delete
    </button>
  </div>
{/each}

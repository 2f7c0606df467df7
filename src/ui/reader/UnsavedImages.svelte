<script lang="ts">
  import CloudOff from '@lucide/icons/icons/cloud-off'
  import { isKept } from '../../app/keeping/tags.ts'
  import { countUnsaved, imagesOf } from '../../app/offline/article-images.ts'
  import { t } from '../../app/text/messages.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'

  /** Saving is usually over by then, and a note that came and went would only move the text. */
  const GRACE_MS = 1500

  const { article }: { article: Article } = $props()
  const { catalog, offline, platform } = useApp()
  const wanted = $derived(
    isKept(article) &&
      catalog.settings.remoteImages &&
      catalog.settings.offlineImages !== 'none' &&
      'caches' in window,
  )
  let count = $state(0)

  $effect(() => {
    if (!wanted) return
    const shown = article
    let urls: string[] | undefined
    async function check(): Promise<number> {
      const unsaved = await countUnsaved(platform, (urls ??= imagesOf(shown))).catch(() => 0)
      if (shown === article) count = unsaved
      return unsaved
    }
    const timer = setTimeout(
      async () => (await check()) > 0 && offline.retry(),
      platform.network.online() ? GRACE_MS : 0,
    )
    const stop = offline.afterEachRun(check)
    return () => (clearTimeout(timer), stop())
  })
</script>

{#if wanted && count > 0}
  <span class="muted" role="status"><Icon icon={CloudOff} size={14} />{t('offline.unsaved', { count })}</span>
{/if}

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: 0.3rem;
    margin-inline-start: auto;
  }
</style>

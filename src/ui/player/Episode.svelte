<script lang="ts">
  import Check from '@lucide/icons/icons/check'
  import Download from '@lucide/icons/icons/download'
  import ListPlus from '@lucide/icons/icons/list-plus'
  import Pause from '@lucide/icons/icons/pause'
  import Play from '@lucide/icons/icons/play'
  import { waysOf } from '../../app/platform/device.ts'
  import { needsExtension } from '../../app/health/remedies.ts'
  import { formatClock, formatSize } from '../../app/text/format.ts'
  import { downloadsOf } from '../../app/podcasts/downloads.svelte.ts'
  import { addToQueue, removeFromQueue } from '../../app/podcasts/queueing.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import { t } from '../../app/text/messages.ts'
  import type { Article, Episode } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
  import Message from '../controls/Message.svelte'
  import Chapters from './Chapters.svelte'
  import { playbackOf } from './current.svelte.ts'

  const { article, episode }: { article: Article; episode: Episode } = $props()
  const app = useApp()
  const downloads = downloadsOf(app)
  const url = $derived(episode.url)
  const slot = $derived(article.episodes.indexOf(episode))
  const isMain = $derived(slot === 0)
  const playback = $derived(playbackOf(article, slot))
  const saved = $derived(downloads.find(article, url))
  const playing = $derived(playback && !playback.paused)
  const position = $derived(playback?.time ?? (isMain ? article.position : 0))
  const size = $derived(downloads.saved.get(saved ?? url)?.size ?? episode.length)
  const underWay = $derived(downloads.underWay.get(url))
  const facts = $derived([
    t(`player.${episode.kind}`),
    isMain && article.body?.duration && formatClock(article.body.duration),
    size && size > 1e4 && formatSize(size),
    isMain && article.played && t('queue.played'),
  ])
  let failure: ReturnType<typeof failureOf> | undefined = $state.raw()
  let stopped = $state(false)

  function toggle(): void {
    if (!playback) app.episode = { id: article.id, url, play: true }
    else if (playing) playback.pause()
    else playback.play()
  }

  function download(): void {
    failure = undefined
    stopped = false
    downloads.download(article, url, app.catalog.feeds.get(article.feed)).catch((thrown) => {
      if (!stopped) failure = failureOf(thrown)
    })
  }

  function stop(): void {
    stopped = true
    underWay?.control.abort()
  }

  /** The second click of a double click lands on the button that the first has put there. */
  const once = (action: () => void) => (event: MouseEvent) => event.detail < 2 && action()
</script>

<div class="callout">
  {#if episode.description}<p><bdi>{episode.description}</bdi></p>{/if}
  <div class="cluster">
    <button type="button" class="button primary" onclick={once(toggle)}>
      {#if playing}<Icon icon={Pause} size={15} filled />{t('player.pauseEpisode')}
      {:else}<Icon icon={Play} size={15} filled />{position >= 1
          ? t('player.resume', { time: formatClock(position) })
          : t('player.playEpisode')}{/if}
    </button>
    {#if underWay}
      <button type="button" class="button" onclick={once(stop)}>{t('player.stopDownload')}</button>
      {#if underWay.share === undefined}
        <progress aria-label={t('player.download')}></progress>
      {:else}
        <progress aria-label={t('player.download')} value={underWay.share}></progress>
      {/if}
    {:else if saved}
      <button type="button" class="button" onclick={once(() => app.try(downloads.remove(saved)))}>
        <Icon icon={Check} size={15} />{t('player.removeDownload')}
      </button>
    {:else if downloads.possible}
      <button type="button" class="button" onclick={once(download)}>
        <Icon icon={Download} size={15} />{t('player.download')}
      </button>
    {/if}
    {#if isMain}
      <button
        type="button"
        class="button"
        onclick={once(() => app.try((article.queued ? removeFromQueue : addToQueue)(app, [article.id])))}
      >
        <Icon icon={article.queued ? Check : ListPlus} size={15} />{t(
          article.queued ? 'queue.remove' : 'queue.add',
        )}
      </button>
    {/if}
    <span class="hint">{facts.filter(Boolean).join(' · ')}</span>
  </div>
  {#if !underWay && !saved}
    {#if failure}
      <p role="alert">
        <span class="danger">{t('player.downloadFailed', { reason: failure.message })}</span>
        {#if needsExtension(failure) && !waysOf(window).includes('extension')}
          {t('player.stillPlays')}
        {:else if needsExtension(failure)}
          <Message key="player.downloadWays">
            {#snippet link(text)}<a href="#/extension">{text}</a>{/snippet}
          </Message>
        {/if}
      </p>
    {:else if stopped || downloads.wasInterrupted(article, url)}
      <p class="hint" role="status">{t(stopped ? 'player.stopped' : 'player.interrupted')}</p>
    {/if}
  {/if}
  {#if isMain}<Chapters {article} />{/if}
</div>

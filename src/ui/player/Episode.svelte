<script lang="ts">
  import Check from '@lucide/icons/icons/check'
  import Download from '@lucide/icons/icons/download'
  import Pause from '@lucide/icons/icons/pause'
  import Play from '@lucide/icons/icons/play'
  import { needsExtension } from '../../app/health/remedies.ts'
  import { formatClock, formatSize } from '../../app/text/format.ts'
  import { downloadsOf } from '../../app/podcasts/downloads.svelte.ts'
  import { failureOf } from '../../app/platform/worker.ts'
  import type { Article, Episode, Failure } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import Icon from '../controls/Icon.svelte'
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
    episode.kind === 'video' ? 'Video' : 'Audio',
    isMain && article.body?.duration && formatClock(article.body.duration),
    size && size > 1e4 && formatSize(size),
  ])
  let failure: Failure | undefined = $state.raw()

  function toggle(): void {
    if (!playback) app.episode = { id: article.id, url, play: true }
    else if (playing) playback.pause()
    else playback.play()
  }

  function download(): void {
    failure = undefined
    downloads.download(article, url, app.catalog.feeds.get(article.feed)).catch((thrown) => {
      if (failureOf(thrown).kind !== 'cancelled') failure = failureOf(thrown)
    })
  }
</script>

<div class="callout">
  {#if episode.description}<p><bdi>{episode.description}</bdi></p>{/if}
  <div class="cluster">
    <button type="button" class="button primary" onclick={toggle}>
      {#if playing}<Icon icon={Pause} size={15} filled />Pause episode
      {:else}<Icon icon={Play} size={15} filled />{position >= 1
          ? `Resume at ${formatClock(position)}`
          : 'Play episode'}{/if}
    </button>
    {#if underWay}
      <button type="button" class="button" onclick={() => underWay.control.abort()}>Stop download</button>
      {#if underWay.share === undefined}<progress aria-label="Download"></progress>{:else}<progress
          aria-label="Download"
          value={underWay.share}
        ></progress>{/if}
    {:else if saved}
      <button type="button" class="button" onclick={() => app.try(downloads.remove(saved))}>
        <Icon icon={Check} size={15} />Remove download
      </button>
    {:else if downloads.possible}
      <button type="button" class="button" onclick={download}>
        <Icon icon={Download} size={15} />Download
      </button>
    {/if}
    <span class="hint">{facts.filter(Boolean).join(' · ')}</span>
  </div>
  {#if failure}
    <p role="alert">
      <span class="danger">It could not be downloaded. {failure.message}</span>
      {#if needsExtension(failure)}It still plays online, and the <a href="#/extension">
          companion extension
        </a> can download it.{/if}
    </p>
  {/if}
  {#if isMain}<Chapters {article} />{/if}
</div>

<script lang="ts">
  import Pause from '@lucide/icons/icons/pause'
  import Play from '@lucide/icons/icons/play'
  import RotateCcw from '@lucide/icons/icons/rotate-ccw'
  import RotateCw from '@lucide/icons/icons/rotate-cw'
  import X from '@lucide/icons/icons/x'
  import { untrack } from 'svelte'
  import { formatClock, formatNumber } from '../../app/text/format.ts'
  import { chapterAt } from '../../app/podcasts/chapters.ts'
  import { downloadsOf } from '../../app/podcasts/downloads.svelte.ts'
  import { publish, SKIP_BACK, SKIP_FORWARD } from '../../app/podcasts/media-session.ts'
  import { Playback } from '../../app/podcasts/playback.svelte.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { t } from '../../app/text/messages.ts'
  import { directionOf } from '../../article/strings/direction.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'
  import { chaptersOf, current } from './current.svelte.ts'

  const RATES = [0.8, 1, 1.2, 1.5, 1.8, 2]

  const props: { article: Article; url: string; play: boolean; startAt?: number } = $props()
  const { article, url, play, startAt } = untrack(() => ({ ...props }))
  const app = useApp()
  const playback = new Playback(app, article, url)
  if (startAt !== undefined) playback.seek(() => startAt)
  const title = headlineOf(article).headline.slice(0, 300)
  const isVideo = article.episodes.find((episode) => episode.url === url)?.kind === 'video'
  const rate = $derived(app.catalog.settings.playbackRate)
  const chapter = $derived(playback.slot === 0 ? chapterAt(chaptersOf(article), playback.time) : undefined)
  const stop = (): void => void (app.episode = undefined)

  function attach(media: HTMLMediaElement): () => void {
    $effect(() => void (media.defaultPlaybackRate = media.playbackRate = rate))
    return untrack(() => playback.attach(media, play))
  }

  const downloads = downloadsOf(app)
  $effect(() => {
    if (downloads.find(article, url)) untrack(playback.useDownload)
  })

  $effect(() => {
    const image = untrack(
      () =>
        app.catalog.settings.remoteImages &&
        (article.body?.image ?? app.catalog.feeds.get(article.feed)?.icon),
    )
    const about = { title, artist: article.feedTitle, artwork: image ? [{ src: image }] : [] }
    const withdraw =
      navigator.mediaSession &&
      publish(navigator.mediaSession, about, {
        play: playback.play,
        pause: playback.pause,
        seek: playback.seek,
        stop,
      })
    current.playback = playback
    return () => {
      withdraw?.()
      current.playback = undefined
    }
  })
</script>

<section aria-label={t('player.name')}>
  {#if isVideo}
    <video controls playsinline {@attach attach}></video>
  {:else}
    <audio {@attach attach}></audio>
  {/if}
  <a href={viewHref({ kind: 'feed', id: article.feed }, article.id)}>
    <strong class="clip" dir={directionOf(title, article)}>{title}</strong>
    {#if playback.problem}<span class="hint danger" role="alert">
        {playback.problem}
      </span>{:else if playback.fetchingFirst}<span class="hint" role="status">
        {t('player.fetchingFirst')}
      </span>{:else}<span class="hint clip">
        {chapter?.title || article.feedTitle}
      </span>{/if}
  </a>
  <div class="transport">
    <IconButton
      icon={RotateCcw}
      label={t('player.back', { seconds: SKIP_BACK })}
      onclick={() => playback.seek((now) => now - SKIP_BACK)}
    />
    <IconButton
      icon={playback.paused ? Play : Pause}
      filled
      label={t(playback.paused ? 'player.play' : 'player.pause')}
      onclick={playback.paused ? playback.play : playback.pause}
    />
    <IconButton
      icon={RotateCw}
      label={t('player.forward', { seconds: SKIP_FORWARD })}
      onclick={() => playback.seek((now) => now + SKIP_FORWARD)}
    />
  </div>
  <div class="timeline hint">
    <span>{formatClock(playback.time)}</span>
    <input
      type="range"
      aria-label={t('player.position')}
      aria-valuetext={formatClock(playback.time)}
      max={Math.floor(Math.max(playback.duration, playback.time))}
      disabled={!playback.duration}
      value={Math.floor(playback.time)}
      oninput={({ currentTarget }) => playback.seek(() => currentTarget.valueAsNumber)}
    />
    <span>{playback.duration ? formatClock(playback.duration) : '–:––'}</span>
    <select
      aria-label={t('player.speed')}
      bind:value={() => rate, (playbackRate) => app.try(app.configure({ playbackRate }))}
    >
      {#each RATES as value (value)}<option {value}>{formatNumber(value)}×</option>{/each}
    </select>
  </div>
  <IconButton icon={X} label={t('player.close')} onclick={stop} />
</section>

<style>
  section {
    position: relative;
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: minmax(0, 1fr) auto minmax(0, 2fr) auto;
    align-items: center;
    column-gap: 1rem;
    padding-block: 0.375rem;
    padding-inline: 1rem 0.5rem;
    border-top: 1px solid var(--line);
    background: var(--side);
  }

  video {
    position: absolute;
    inset-inline-end: 0.75rem;
    bottom: calc(100% + 0.75rem);
    z-index: 2;
    width: min(26rem, 100vw - 1.5rem);
    aspect-ratio: 16 / 9;
    border-radius: var(--radius);
    background: #000;
    box-shadow: var(--shadow);
  }

  a {
    display: grid;
    align-content: center;
    min-height: var(--target);
    color: inherit;
    font-size: 0.875rem;
    line-height: 1.3;
    text-decoration: none;
  }

  .transport,
  .timeline {
    display: flex;
    align-items: center;
  }

  .transport > :global(:nth-child(2)) {
    color: var(--accent);
  }

  .timeline {
    gap: 0.6rem;
    font-variant-numeric: tabular-nums;
  }

  input {
    flex: 1;
    min-width: 0;
    height: var(--target);
    margin: 0;
  }

  select {
    border-color: transparent;
    background-color: transparent;
  }

  @media (max-width: 43.99rem) {
    section {
      grid-template-columns: minmax(0, 1fr) auto auto;
      column-gap: 0;
    }

    .timeline {
      grid-area: 2 / 1 / 3 / -1;
    }
  }
</style>

<script lang="ts">
  import Pause from '@lucide/icons/icons/pause'
  import Play from '@lucide/icons/icons/play'
  import RotateCcw from '@lucide/icons/icons/rotate-ccw'
  import RotateCw from '@lucide/icons/icons/rotate-cw'
  import SkipForward from '@lucide/icons/icons/skip-forward'
  import X from '@lucide/icons/icons/x'
  import { onMount, untrack } from 'svelte'
  import { formatClock, formatNumber } from '../../app/text/format.ts'
  import { chapterAt } from '../../app/podcasts/chapters.ts'
  import { downloadsOf } from '../../app/podcasts/downloads.svelte.ts'
  import { publish, SKIP_BACK, SKIP_FORWARD } from '../../app/podcasts/media-session.ts'
  import { Playback } from '../../app/podcasts/playback.svelte.ts'
  import { queueOf } from '../../app/podcasts/queue.svelte.ts'
  import type { SleepTimer } from '../../app/podcasts/sleep-timer.svelte.ts'
  import type { Speech } from '../../app/podcasts/speech/speech.svelte.ts'
  import type { Wanted } from '../../app/podcasts/wanted.ts'
  import { headlineOf } from '../../app/reading/titles.ts'
  import { viewHref } from '../../app/shell/routes.ts'
  import { t } from '../../app/text/messages.ts'
  import { directionOf } from '../../article/strings/direction.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import IconButton from '../controls/IconButton.svelte'
  import { chaptersOf, current } from './current.svelte.ts'
  import SleepMenu from './SleepMenu.svelte'

  const RATES = [0.8, 1, 1.2, 1.5, 1.8, 2]

  interface Props {
    article: Article
    playback: Playback | Speech
    /** Of the episode. */
    url?: string
    wanted: Wanted
    timer: SleepTimer
    audio: HTMLAudioElement
  }

  const props: Props = $props()
  const { article, playback, url, wanted, timer, audio } = untrack(() => ({ ...props }))
  const app = useApp()
  const [queue, downloads] = [queueOf(app), downloadsOf(app)]
  const episode = playback instanceof Playback ? playback : undefined
  const speech = playback instanceof Playback ? undefined : playback
  const title = headlineOf(article).headline.slice(0, 300)
  const isVideo = article.episodes.find((each) => each.url === url)?.kind === 'video'
  const rate = $derived(app.catalog.settings.playbackRate)
  const chapter = $derived(episode?.slot === 0 ? chapterAt(chaptersOf(article), playback.time) : undefined)
  const notice = $derived(episode?.fetchingFirst ? t('player.fetchingFirst') : speech?.notice)
  const stop = (): void => void (app.episode = undefined)
  const next = (): void => queue.next(article.id)
  const previous = (): void =>
    queue.previousTo(article.id) ? queue.previous(article.id) : playback.seek(() => 0)

  playback.onended = () => {
    const play = timer.choice !== 'end'
    if (!play) timer.set()
    // An episode is not played by hearing its notes, or another of its files.
    if (episode ? episode.slot === 0 : article.episodes.length === 0) app.try(queue.finish(article.id, play))
    else queue.next(article.id, { play, inTurn: play })
  }
  playback.onfailed = () => wanted.inTurn && timer.choice !== 'end' && queue.skip(article)

  function attach(media: HTMLMediaElement): () => void {
    $effect(() => void (media.defaultPlaybackRate = media.playbackRate = rate))
    return untrack(() => episode!.attach(media, !!wanted.play))
  }

  function holdAudio(holder: HTMLElement): () => void {
    holder.append(audio)
    return attach(audio)
  }

  $effect(() => {
    if (episode && downloads.find(article, url!)) untrack(episode.useDownload)
  })

  $effect(() => speech?.setRate(rate))
  onMount(() => {
    if (wanted.play) speech?.play()
    return speech?.pause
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
        next,
        previous,
      })
    current.playback = episode
    current.speech = speech
    return () => {
      withdraw?.()
      current.playback = current.speech = undefined
    }
  })
</script>

<!-- A voice would go on speaking after the page has gone. -->
<svelte:window onpagehide={speech?.pause} />

<section aria-label={t('player.name')}>
  {#if isVideo}
    <video controls playsinline {@attach attach}></video>
  {:else if episode}
    <div hidden {@attach holdAudio}></div>
  {/if}
  <a href={viewHref({ kind: 'feed', id: article.feed }, article.id)}>
    <strong class="clip" dir={directionOf(title, article)}>{title}</strong>
    {#if playback.problem}<span class="hint danger" role="alert">
        {playback.problem}
      </span>{:else if notice}<span class="hint" role="status">
        {notice}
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
    {#if queue.nextAfter(article.id)}<IconButton
        icon={SkipForward}
        label={t('player.next')}
        onclick={next}
      />{/if}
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
    <SleepMenu {timer} />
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

    /* A sentence needs the whole width. */
    section:has(a [role]) {
      a {
        grid-column: 1 / -1;
      }

      .transport {
        grid-column: 1 / 3;
      }

      .timeline {
        grid-row: 3;
      }
    }
  }
</style>

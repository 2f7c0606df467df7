<script lang="ts">
  import { onDestroy } from 'svelte'
  import { findEpisode, Playback } from '../../app/podcasts/playback.svelte.ts'
  import { SleepTimer } from '../../app/podcasts/sleep-timer.svelte.ts'
  import type { Speech } from '../../app/podcasts/speech/speech.svelte.ts'
  import type { Wanted } from '../../app/podcasts/wanted.ts'
  import type { Article } from '../../library/index.ts'
  import { useApp } from '../context.ts'
  import { current } from './current.svelte.ts'
  import PlayerBar from './PlayerBar.svelte'

  const app = useApp()
  const timer = new SleepTimer(() => loaded?.playback.pause())
  // One element plays the whole queue: iOS lets only one that a tap has started play on by itself.
  const audio = document.createElement('audio')
  let loaded: { article: Article; playback: Playback | Speech; url?: string; wanted: Wanted } | undefined =
    $state.raw()

  async function speechOf(article: Article): Promise<Speech> {
    const { Speech } = await import('../../app/podcasts/speech/speech.svelte.ts')
    const { fullText, story } = app
    const isFullShown = story.id !== article.id || fullText.state.shown
    return new Speech(
      app,
      article,
      fullText.keptTextOf(article) ?? ((isFullShown && article.body?.fullText) || article.body),
    )
  }

  async function load(wanted: Wanted): Promise<void> {
    const found = await findEpisode(app, wanted)
    const playback =
      found && (found.url ? new Playback(app, found.article, found.url) : await speechOf(found.article))
    if (wanted !== app.episode) return
    const { startAt } = current
    current.startAt = undefined
    if (startAt !== undefined) playback?.seek(() => startAt)
    if (playback) loaded = { ...found, playback, wanted }
    else app.episode = undefined
  }

  $effect(() => {
    if (app.episode) app.try(load(app.episode))
  })

  onDestroy(() => timer.set())
</script>

{#if loaded}{#key loaded}<PlayerBar {...loaded} {timer} {audio} />{/key}{/if}

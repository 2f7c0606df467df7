import type { Playback } from '../../app/podcasts/playback.svelte.ts'
import type { Speech } from '../../app/podcasts/speech/speech.svelte.ts'
import type { Wanted } from '../../app/podcasts/wanted.ts'
import type { Chapter } from '../../feed/model.ts'
import type { Article } from '../../library/index.ts'

/** What the player has, so that a story can show and control its own episode. */
export const current: {
  playback?: Playback
  speech?: Speech
  /** Where the next episode to be loaded begins, in place of its stored position. */
  startAt?: number
  /** The chapters last fetched from a file, and their article. */
  fetched?: { id: number; chapters: Chapter[] }
} = $state({})

/** The playback of an article's episode, if that is the one in the player. Its address may have changed meanwhile. */
export function playbackOf({ id }: Article, slot: number): Playback | undefined {
  return current.playback?.id === id && current.playback.slot === slot ? current.playback : undefined
}

export function chaptersOf({ id, body }: Article): Chapter[] {
  return body?.chapters ?? (current.fetched?.id === id ? current.fetched.chapters : [])
}

/** Plays an article's episode, or reads it aloud, from where it was left. */
export function listenTo(parts: { episode?: Wanted }, id: number, aloud?: boolean): void {
  const held = [current.speech, aloud ? undefined : current.playback].find((each) => each?.id === id)
  if (held) held.play()
  else parts.episode = { id, aloud, play: true }
}

/** Plays an article's first episode from a time. */
export function playFrom(parts: { episode?: Wanted }, article: Article, seconds: number): void {
  const playback = playbackOf(article, 0)
  if (playback) {
    playback.seek(() => seconds)
    playback.play()
  } else {
    current.startAt = seconds
    parts.episode = { id: article.id, url: article.episodes[0]!.url, play: true }
  }
}

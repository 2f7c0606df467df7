import type { Article } from '../../library/index.ts'
import { downloadsOf, type DownloadParts } from './downloads.svelte.ts'
import type { Platform } from '../platform/platform.ts'

export interface PlaybackParts extends DownloadParts {
  platform: DownloadParts['platform'] & Pick<Platform, 'network'>
}

/** While it plays, the position is stored whenever it has moved this many seconds. */
const SAVE_EVERY = 5

/** One episode in one media element. */
export class Playback {
  time = $state(0)
  duration = $state(0)
  paused = $state(true)
  problem = $state('')
  /** The article, and the episode's place among its episodes. */
  readonly id: number
  readonly slot: number
  readonly #parts: PlaybackParts
  readonly #article: Article
  readonly #url: string
  #media?: HTMLMediaElement
  #savedAt = 0

  constructor(parts: PlaybackParts, article: Article, url: string) {
    this.#parts = parts
    this.#article = article
    this.#url = url
    this.id = article.id
    this.slot = article.episodes.findIndex((episode) => episode.url === url)
    if (this.#isMain) this.time = this.#savedAt = article.position
    this.duration = article.body?.duration ?? 0
  }

  /** An article has one position, which belongs to its first episode. */
  get #isMain(): boolean {
    return this.slot === 0
  }

  attach(media: HTMLMediaElement, play: boolean): () => void {
    const done = new AbortController()
    const on = (type: string, listener: () => void, target: EventTarget = media): void =>
      target.addEventListener(type, listener, { signal: done.signal })
    this.#media = media
    on('loadedmetadata', () => {
      if (Number.isFinite(media.duration)) this.duration = media.duration
      media.currentTime = this.time
    })
    on('timeupdate', () => {
      if (media.readyState === media.HAVE_NOTHING || media.ended) return
      this.time = media.currentTime
      if (Math.abs(this.time - this.#savedAt) >= SAVE_EVERY) this.#save()
    })
    on('play', () => (this.paused = false))
    on('pause', () => ((this.paused = true), this.#save()))
    on('ended', () => ((this.time = 0), this.#save()))
    on('error', () => {
      this.paused = true
      this.problem = this.#parts.platform.network.online()
        ? 'This episode could not be played.'
        : 'You are offline, and this episode is not downloaded.'
    })
    on('visibilitychange', () => this.#save(), document)
    if (play) this.play()

    return () => {
      done.abort()
      this.#save()
      this.#media = undefined
      URL.revokeObjectURL(media.src)
      media.removeAttribute('src')
      media.load()
    }
  }

  readonly play = (): void => this.#parts.try(this.#play())

  readonly pause = (): void => this.#media?.pause()

  readonly seek = (to: (now: number) => number): void => {
    this.time = Math.max(0, Math.min(to(this.time), this.duration || Infinity))
    if (this.#media?.readyState) this.#media.currentTime = this.time
    this.#save()
  }

  async #play(): Promise<void> {
    const media = this.#media
    if (!media) return
    const downloads = downloadsOf(this.#parts)
    // Nothing is requested until Play is pressed, and a download that has finished since then takes over.
    if (
      !media.src ||
      media.error ||
      (downloads.find(this.#article, this.#url) && !media.src.startsWith('blob:'))
    ) {
      const blob = await downloads.read(this.#article, this.#url)
      if (media !== this.#media) return
      URL.revokeObjectURL(media.src)
      media.src = blob ? URL.createObjectURL(blob) : this.#url
    }
    this.problem = ''
    // A failure also comes as an error event, and an interruption is none.
    await media.play().catch(() => {})
  }

  #save(): void {
    if (!this.#isMain || this.time === this.#savedAt) return
    this.#savedAt = this.time
    this.#parts.try(
      this.#parts.worker.call('library/setPosition', { id: this.#article.id, seconds: this.time }),
    )
  }
}

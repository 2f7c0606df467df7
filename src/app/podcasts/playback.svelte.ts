import type { Article } from '../../library/index.ts'
import { downloadsOf, type DownloadParts } from './downloads.svelte.ts'
import type { Platform } from '../platform/platform.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import type { Story } from '../reading/story.svelte.ts'
import { formatClock } from '../text/format.ts'
import { t } from '../text/messages.ts'
import type { Wanted } from './wanted.ts'

export interface PlaybackParts extends DownloadParts {
  catalog: Catalog
  story: Story
  platform: DownloadParts['platform'] & Pick<Platform, 'network'>
}

/** While it plays, the position is stored whenever it has moved this many seconds. */
const SAVE_EVERY = 5
/** In seconds. A jump that ends this close to its target has worked. */
const NEAR = 3

/** The episode at an address, or the first where a refresh has changed that address. Without `url`, its text is meant. */
export async function findEpisode(
  { worker }: Pick<PlaybackParts, 'worker'>,
  { id, url, aloud }: Wanted,
): Promise<{ article: Article; url?: string } | undefined> {
  const article = await worker.call('library/article', { id })
  const episode = article?.episodes.find((each) => each.url === url) ?? article?.episodes[0]
  if (!article || (url && !episode)) return undefined
  return { article, url: aloud ? undefined : episode?.url }
}

/** One episode in one media element. */
export class Playback {
  time = $state(0)
  duration = $state(0)
  paused = $state(true)
  problem = $state('')
  /** The episode is being downloaded, because its stream cannot jump to `time`. */
  fetchingFirst = $state(false)
  onended?: () => void
  onfailed?: () => void
  /** The article, and the episode's place among its episodes. */
  readonly id: number
  readonly slot: number
  readonly #parts: PlaybackParts
  readonly #article: Article
  readonly #url: string
  #media?: HTMLMediaElement
  #savedAt = 0
  /** Only what was played or sought here is stored, never a position that merely stood here. */
  #moved = false
  /** Whether `duration` is the file's own, not the feed's word. */
  #measured = false
  #jumpingTo = 0
  #cannotJump = false
  /** A stored position that could not be reached. It is not overwritten until playing passes it. */
  #held = 0

  constructor(parts: PlaybackParts, article: Article, url: string) {
    this.#parts = parts
    this.#article = article
    this.#url = url
    this.id = article.id
    this.slot = article.episodes.findIndex((episode) => episode.url === url)
    if (this.#isMain) this.time = this.#savedAt = article.position
    this.duration = article.body?.duration ?? 0
    if (this.duration) this.duration = Math.max(this.duration, this.time)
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
      if (Number.isFinite(media.duration)) [this.duration, this.#measured] = [media.duration, true]
      this.#saveDuration()
      this.time = this.#clamped(this.time)
      this.#jump(media)
    })
    on('timeupdate', () => this.#follow(media))
    on('play', () => (this.paused = false))
    on('pause', () => this.fetchingFirst || ((this.paused = true), this.#save()))
    on('ended', () => {
      // Where its audio output fails, Firefox goes on to report the end.
      if (media.error) return
      this.time = this.#held = 0
      this.#moved = true
      this.#save()
      this.onended?.()
    })
    // Another tab may have downloaded it.
    on('waiting', this.useDownload)
    on('error', () => {
      this.paused = true
      const isAtHand = this.#parts.platform.network.online() || media.src.startsWith('blob:')
      this.problem = t(isAtHand ? 'player.failed' : 'player.offline')
      this.onfailed?.()
    })
    on('visibilitychange', () => this.#save(), document)
    const stopFollowing = this.#parts.worker.on(
      'changed',
      ({ altered }) => altered && this.#parts.try(this.#takeStored()),
    )
    if (play) this.play()

    return () => {
      done.abort()
      stopFollowing()
      this.#save()
      if (this.#isMain) this.#parts.story.takePosition(this.id, this.#savedAt)
      this.#media = undefined
      URL.revokeObjectURL(media.src)
      media.removeAttribute('src')
      media.load()
    }
  }

  readonly play = (): void => {
    if (this.fetchingFirst) this.paused = false
    else this.#parts.try(this.#play())
  }

  readonly pause = (): void => {
    this.paused = true
    this.#media?.pause()
  }

  readonly seek = (to: (now: number) => number): void => {
    if (this.#cannotJump) return void (this.problem = t('player.noJumping'))
    this.time = this.#clamped(to(this.time))
    this.#moved = true
    if (this.#media?.readyState && !this.fetchingFirst) this.#jump(this.#media)
    this.#save()
  }

  /** A stream that is playing gives way to its download, since the connection may go at any moment. */
  readonly useDownload = (): void => {
    if (this.#media?.src) this.#parts.try(this.#loadDownload())
  }

  /** The length that a feed states is often wrong, so only the file's own is a limit. */
  #clamped(time: number): number {
    return Math.max(0, Math.min(time, this.#measured ? this.duration : Infinity))
  }

  async #play(): Promise<void> {
    const media = this.#media
    if (!media) return
    // Nothing is requested until Play is pressed.
    if (!media.src || media.error) {
      const blob = await downloadsOf(this.#parts).read(this.#article, this.#url)
      if (media !== this.#media) return
      this.#load(media, blob)
    } else if (media.readyState && !media.ended && Math.abs(media.currentTime - this.time) > 1) {
      this.paused = false
      this.#jump(media)
      if (this.fetchingFirst) return
    }
    this.problem = ''
    // A failure also comes as an error event, and an interruption is none.
    await media.play().catch(() => {})
  }

  #load(media: HTMLMediaElement, download: Blob | undefined): void {
    URL.revokeObjectURL(media.src)
    media.src = download ? URL.createObjectURL(download) : this.#url
    this.#cannotJump = this.fetchingFirst = false
    this.problem = ''
  }

  async #loadDownload(): Promise<void> {
    const media = this.#media
    const isStream = (): boolean => media === this.#media && !media?.src.startsWith('blob:')
    const blob = isStream() && (await downloadsOf(this.#parts).read(this.#article, this.#url))
    if (!media || !blob || !isStream()) return
    if (!this.paused) this.#follow(media)
    this.#load(media, blob)
    if (!this.paused) await media.play().catch(() => {})
  }

  /** A host without range requests lets a stream play only from its start, and the browser does not say so. */
  #jump(media: HTMLMediaElement): void {
    const { seekable } = media
    // Safari has no ranges yet at first. Then only the outcome tells.
    const reach = seekable.length > 0 ? seekable.end(seekable.length - 1) : Infinity
    if (this.time > reach + NEAR) return this.#parts.try(this.#downloadFirst(media))
    media.currentTime = this.#jumpingTo = this.time
  }

  #follow(media: HTMLMediaElement): void {
    if (media.error) return
    if (media.readyState === media.HAVE_NOTHING || media.ended || media.seeking || this.fetchingFirst) return
    const fellShort = media.currentTime < this.#jumpingTo - NEAR
    this.#jumpingTo = 0
    if (fellShort) return this.#parts.try(this.#downloadFirst(media))
    this.#moved ||= !media.paused || Math.abs(media.currentTime - this.time) > 1
    this.time = media.currentTime
    if (this.time >= this.#held) this.#held = 0
    if (Math.abs(this.time - this.#savedAt) >= SAVE_EVERY) this.#save()
  }

  async #downloadFirst(media: HTMLMediaElement): Promise<void> {
    const downloads = downloadsOf(this.#parts)
    const isLoaded = (): boolean => media.src.startsWith('blob:')
    // A live stream has no end to download to.
    if (downloads.possible && !isLoaded() && (this.#measured || this.#article.body?.duration)) {
      this.fetchingFirst = true
      media.pause()
      const access = this.#parts.catalog.feeds.get(this.#article.feed)
      // Whatever went wrong, the stream is still there to play.
      await downloads.download(this.#article, this.#url, access).then(
        () => this.#loadDownload(),
        () => {},
      )
      if (isLoaded() || media !== this.#media) return
    }
    this.fetchingFirst = false
    this.#cannotJump = true
    if (media.currentTime < NEAR) this.#held = this.time
    this.problem = this.#held
      ? t('player.fromStart', { time: formatClock(this.#held) })
      : t('player.noJumping')
    this.time = media.currentTime
    if (!this.paused) await media.play().catch(() => {})
  }

  /** While this player rests, another tab or device may play on. */
  async #takeStored(): Promise<void> {
    const before = this.#savedAt
    const isResting = (): boolean => this.#isMain && this.paused && !this.#moved && this.#savedAt === before
    const article = isResting() && (await this.#parts.worker.call('library/article', { id: this.id }))
    if (!article || !isResting() || Math.abs(article.position - before) < 1) return
    this.time = this.#savedAt = article.position
    this.#held = 0
  }

  /** Rows show the length, which a feed may omit or misstate. */
  #saveDuration(): void {
    const { id, fields, body } = this.#article
    const stated = Number(fields.duration ?? body?.duration) || 0
    if (!this.#isMain || !this.#measured || Math.abs(this.duration - stated) < NEAR) return
    const edits = [{ id, field: 'duration', value: Math.round(this.duration) }]
    this.#parts.try(this.#parts.worker.call('library/setFields', { edits }))
  }

  #save(): void {
    if (!this.#isMain || !this.#moved || this.time < this.#held) return
    this.#moved = false
    if (this.time === this.#savedAt) return
    this.#savedAt = this.time
    this.#parts.try(
      this.#parts.worker.call('library/setPosition', { id: this.#article.id, seconds: this.time }),
    )
  }
}

export interface Picture {
  url: string
  description?: string
}

export interface Seeking {
  /** In seconds. A later time is not one of the episode's. */
  duration?: number
  seek(seconds: number): void
}

export interface RenderOptions {
  /** What relative addresses in the body are relative to. */
  baseUrl: string
  /** The article's own page: a link to a fragment of it jumps within the body. */
  articleUrl?: string
  /** When false, showing the article makes no request. */
  remoteImages: boolean
  /** Search terms to wrap in `<mark>`, as `splitMatches` takes them. */
  highlight?: string[]
  /** Shown first when the body has no image, or as the thumbnail of `videoUrl`. */
  leadImage?: string
  /** A YouTube or Vimeo watch address, whose player comes first unless the body embeds it. */
  videoUrl?: string
  /** Attached to the article. Those that the body lacks are added to it, and take the place of `leadImage`. */
  pictures?: Picture[]
  /** The article's headline, which a picture's title need not repeat. */
  title?: string
  /** As the feed declares it. */
  language?: string
  /** Given for an episode, whose notes then have a button for each time. */
  seeking?: Seeking
}

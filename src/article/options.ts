export interface RenderOptions {
  /** What relative addresses in the body are relative to. */
  baseUrl: string
  /** The story's own page: a link to a fragment of it jumps within the body. */
  articleUrl?: string
  /** When false, showing the article makes no request. */
  remoteImages: boolean
  /** Search terms to wrap in `<mark>`, as `splitMatches` takes them. */
  highlight?: string[]
  /** Shown first when the body has no image, or as the thumbnail of `videoUrl`. */
  leadImage?: string
  /** A YouTube or Vimeo watch address, whose player comes first unless the body embeds it. */
  videoUrl?: string
}

import { imageAddress, webAddress } from '../dom/address.ts'
import { create, unwrap } from '../dom/elements.ts'
import { written } from '../dom/written.ts'

function sourcesOf(media: Element, base: string): HTMLSourceElement[] {
  return [...media.querySelectorAll('source')].flatMap((source) => {
    const src = webAddress(written(source, 'src') ?? written(source, 'data-src'), base)
    const type = written(source, 'type')
    return src ? [create(media, 'source', type ? { src, type } : { src })] : []
  })
}

/** Gives audio and video their controls, and has them fetch nothing until they are played. */
export function resolveMedia(body: Element, base: string, remoteImages: boolean): void {
  for (const media of body.querySelectorAll('audio, video')) {
    const src = webAddress(written(media, 'src') ?? written(media, 'data-src'), base)
    const sources = sourcesOf(media, base)
    if (!src && sources.length === 0) {
      unwrap(media)
      continue
    }
    media.setAttribute('controls', '')
    media.setAttribute('preload', 'none')
    media.replaceChildren(...sources)
    if (src) media.setAttribute('src', src)
    if (media.localName !== 'video') continue
    media.setAttribute('playsinline', '')
    const poster = imageAddress(written(media, 'poster'), base)
    if (poster && remoteImages) media.setAttribute('poster', poster)
  }
}

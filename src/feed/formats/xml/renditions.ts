import type { Draft } from '../../core/draft.ts'
import type { Enclosure } from '../../core/model.ts'
import { htmlToText } from '../../text/plain-text.ts'

export interface Described {
  title?: string
  /** HTML. */
  caption?: string
}

/** One `media:content`. */
export interface Rendition extends Described {
  url: string
  isImage: boolean
  isDefault: boolean
  width: number
}

/** One thing in its several sizes and formats. A `media:content` on its own is a group that was not `declared`. */
export interface MediaGroup extends Described {
  renditions: Rendition[]
  declared: boolean
}

const fileName = (url: string): string => url.split(/[?#]/, 1)[0]!.split('/').at(-1)!
const isPlayable = (file: Enclosure | undefined): boolean =>
  /^(?:audio|video)\/(?!.*mpegurl)/.test(file?.type ?? '')
const kindOf = (file: Enclosure | undefined): string | undefined => file?.type?.split('/', 1)[0]

function describe(item: Draft, { caption, title }: Described, isImage: boolean): string | undefined {
  // A picture needs its description even where that also serves as the body.
  if (caption && (isImage || caption !== item.html)) return htmlToText(caption)
  // A title of one word is most often the file's name.
  return title?.includes(' ') && title !== item.title ? title : undefined
}

/** The `enclosure` that is one more form of a group, as it is for readers that know no Media RSS. */
function attachedForm(
  item: Draft,
  group: MediaGroup,
  attached: string[],
  isOnlyGroup: boolean,
): string | undefined {
  const same = group.renditions.find(({ url }) => attached.includes(url))
  if (same || !group.declared) return same?.url
  const files = group.renditions.filter(({ isImage }) => !isImage)
  return attached.find((url) => {
    const kind = kindOf(item.enclosures.get(url))
    return files.some((file) =>
      isOnlyGroup
        ? kind === (kindOf(item.enclosures.get(file.url)) ?? kind) && kind !== 'image'
        : fileName(file.url) === fileName(url),
    )
  })
}

/** Leaves an item with one picture or one file for each group, and gives each its description. */
export function settleMedia(item: Draft, all: MediaGroup[], attached: string[], looseCaption: string): void {
  const groups = all.filter(({ renditions }) => renditions.length > 0)
  const isOnlyGroup = groups.length === 1
  // Matching is quadratic, and no real item has this many.
  const few = attached.slice(0, 8)
  const kept = new Set(attached)
  for (const group of groups) {
    const files = group.renditions.filter(({ isImage }) => !isImage)
    const chosen =
      (files.length > 0 ? files : group.renditions).find(({ isDefault }) => isDefault) ??
      files.find(({ url }) => isPlayable(item.enclosures.get(url))) ??
      files[0] ??
      group.renditions.reduce((widest, each) => (each.width > widest.width ? each : widest))
    const caption = chosen.caption || group.caption || group.renditions.find((each) => each.caption)?.caption
    const about = {
      caption: caption || (isOnlyGroup ? looseCaption : ''),
      title: chosen.title || group.title,
    }
    const description = describe(item, about, chosen.isImage)
    const url = attachedForm(item, group, few, isOnlyGroup) ?? chosen.url
    if (chosen.isImage) {
      item.pictures ??= []
      item.pictures.push(description ? { url, description } : { url })
      continue
    }
    kept.add(url)
    if (description) item.enclosures.get(url)!.description ??= description
  }
  for (const url of item.enclosures.keys()) if (!kept.has(url)) item.enclosures.delete(url)
}

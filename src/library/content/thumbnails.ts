import { resolveUrl } from '../../feed/text/url.ts'
import { LAZY_SRC } from '../../feed/text/lazy-images.ts'
import type { Body } from '../../model/index.ts'

/** An article whose first dozen images are all icons has no picture that stands for it. */
const TAGS_TRIED = 12
/** A declared side below this makes it an icon, a button or a rule. */
const SMALLEST_SIDE = 64
/** Wider than this for its height, it is a banner. A comic strip is not. */
const WIDEST = 5
const LONGEST_ADDRESS = 1000

const STYLED = {
  width: /(?:^|[;\s])(?:max-)?width:\s*([\d.]+)(px|r?em)/i,
  height: /(?:^|[;\s])(?:max-)?height:\s*([\d.]+)(px|r?em)/i,
}

/** Counters, adverts, badges, avatars and emoji, by the host that serves them. */
const FURNITURE_HOST =
  /(?:^|\.)(?:feedburner|feedproxy\.google|feedblitz|feedsportal|feedpress|doubleclick|google-analytics|quantserve|scorecardresearch|statcounter|vgwort|addtoany|addthis|sharethis|gravatar|shields|paypal(?:objects)?|flattr|buymeacoffee|ko-fi|licensebuttons|creativecommons|amazon-adsystem|assoc-amazon|list-manage|codecogs)\.\w+$|^(?:pixel|stats?|feeds|counter|analytics|track(?:ing)?|ads?|twemoji|emoji)\./
/** The same, by a folder on the way to them. */
const FURNITURE_FOLDER =
  /\/(?:emojis?|twemoji[^/]*|(?:wpcom-)?smil(?:ie|ey)s|emoticons?|avatars?|badges?|buttons?|icons?|filetypes?|track(?:er|ing)?|wp-content\/plugins|_\/stat|~r|~ff)(?:\/|$)/
/** The same, by a file's whole name: a photo may well be called "pixel-9-review" or "market-share". */
const FURNITURE_FILE =
  /\/(?:(?:1x1|pixel|spacer|blank|clear|transparent|beacon|tr|open|count(?:er)?|matomo|piwik|latex|placeholder|loading|rss|feed|e?mail|fingerprint|twitter|facebook|linkedin|pinterest|reddit|mastodon|whatsapp|share|tweet)(?:[-_]?(?:icon|logo|this|share|\d{1,3}))*|[^/]*[-_](?:button|btn|badge|icon)(?:[-_]?[\dx]+)?|(?:button|btn|badge|icon)[-_][^/]*|(?:favicon|apple-touch-icon)[^/]*)(?:\.\w+)?$/
const FURNITURE_CLASS =
  /(?:^|[\s_-])(?:emoji|smiley|emoticon|avatar|icon|badge|latex|share|social)(?:[\s_-]|$)/i
/** What a button says, or an emoji and nothing else. */
const FURNITURE_ALT =
  /^(?:(?:share|tweet|pin|e-?mail|like)(?: (?:this|it)(?: \w+)?)?(?: (?:on|via|to|with) [\w +]+)?|add to \w+|follow (?:us|me) on \w+|:\w+:|(?:\p{Extended_Pictographic}|\p{Regional_Indicator})[\p{Extended_Pictographic}\p{Emoji_Component}]*)$/iu
const HIDDEN = /display:\s*none|visibility:\s*hidden/i

/** The address of the picture that stands for an article in lists, if it has a real one. */
export function thumbnailOf({
  image,
  html,
  baseUrl,
  pictures,
  enclosures,
  fullText,
}: Body): string | undefined {
  return (
    pictureAt(image, baseUrl) ??
    firstPicture(html, baseUrl) ??
    pictureAt(pictures?.[0]?.url, baseUrl) ??
    pictureAt(enclosures?.find(({ type }) => type?.startsWith('image/'))?.url, baseUrl) ??
    (fullText && firstPicture(fullText.html, fullText.baseUrl))
  )
}

function firstPicture(html: string, base: string): string | undefined {
  // With the names in a lookahead, V8 skips from one "<" to the next, which is over three times as fast.
  const opening = /<(?=img\s|(video)\s)/gi
  for (let tried = 0, tag; tried < TAGS_TRIED && (tag = opening.exec(html)); tried++) {
    const attributes = attributesAt(html, opening.lastIndex + (tag[1] ?? 'img').length)
    if (isFurniture(attributes)) continue
    const address = pictureAt(tag[1] ? attributes.get('poster') : sourceOf(attributes), base)
    if (address) return address
  }
  return undefined
}

function attributesAt(html: string, start: number): Map<string, string> {
  const attribute = /[\s/]*([^\s<>=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/y
  const found = new Map<string, string>()
  attribute.lastIndex = start
  for (let match; (match = attribute.exec(html));)
    found.set(match[1]!.toLowerCase(), match[2] ?? match[3] ?? match[4] ?? '')
  return found
}

/** The address that the article itself falls back on, so that one saved copy serves both. */
function sourceOf(attributes: Map<string, string>): string | undefined {
  const firstCandidate = /[^\s,](?:\S*[^\s,])?/.exec(
    attributes.get('data-srcset') ?? attributes.get('srcset') ?? '',
  )?.[0]
  return [...[...LAZY_SRC, 'src'].map((name) => attributes.get(name)), firstCandidate].find(
    (address) => address && !address.startsWith('data:'),
  )
}

function isFurniture(attributes: Map<string, string>): boolean {
  const style = attributes.get('style') ?? ''
  const [width, height] = (['width', 'height'] as const).map((side) => {
    const [, size, unit] =
      STYLED[side].exec(style) ?? /^\s*([\d.]+)(px)?\s*$/.exec(attributes.get(side) ?? '') ?? []
    return Number(size) * (unit?.endsWith('em') ? 16 : 1)
  }) as [number, number]
  return (
    width < SMALLEST_SIDE ||
    height < SMALLEST_SIDE ||
    width > height * WIDEST ||
    attributes.has('hidden') ||
    HIDDEN.test(style) ||
    FURNITURE_CLASS.test(attributes.get('class') ?? '') ||
    FURNITURE_ALT.test(attributes.get('alt')?.trim() ?? '')
  )
}

function pictureAt(reference: string | undefined, base: string): string | undefined {
  const address = reference?.startsWith('#') ? undefined : resolveUrl(reference, base)
  if (!address || address.length > LONGEST_ADDRESS) return undefined
  const [, host = '', path = ''] = /\/\/([^/:]*)[^/]*([^?#]*)/.exec(address.toLowerCase())!
  return FURNITURE_HOST.test(host) || FURNITURE_FOLDER.test(path) || FURNITURE_FILE.test(path)
    ? undefined
    : address
}

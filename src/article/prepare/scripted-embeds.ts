import { create } from '../dom/elements.ts'

// Many embeds are no frame until a script has run, and none runs here. Each is made the frame that it stands for,
// which later becomes a player or a link like any other.

const ADDRESS_ATTRIBUTES = [
  'src',
  'data-src',
  'data-href',
  'data-url',
  'href',
  'url',
  'cite',
  'data-instgrm-permalink',
]
const EMBED_NAME = /embed|iframe|widget|player|video|audio|\bfb-post|instagram|twitter|bluesky|mastodon/i
const PICTURE = /\.(?:jpe?g|png|gif|webp|avif|svg)(?:$|\?)/i

/** Embeds that give only an id: the attribute that holds it, and the address to put before it. */
const BY_ID: [selector: string, attribute: string, prefix: string][] = [
  ['lite-youtube, youtube-video', 'videoid', 'https://www.youtube.com/embed/'],
  ['amp-youtube', 'data-videoid', 'https://www.youtube.com/embed/'],
  ['.youtube-player, .rll-youtube-player', 'data-id', 'https://www.youtube.com/embed/'],
  ['.youtube', 'data-embed', 'https://www.youtube.com/embed/'],
  ['[data-youtube-id]', 'data-youtube-id', 'https://www.youtube.com/embed/'],
  ['lite-vimeo', 'videoid', 'https://vimeo.com/'],
  ['amp-vimeo', 'data-videoid', 'https://vimeo.com/'],
  ['[data-vimeo-id]', 'data-vimeo-id', 'https://vimeo.com/'],
  ['amp-twitter', 'data-tweetid', 'https://twitter.com/i/status/'],
  ['amp-instagram', 'data-shortcode', 'https://www.instagram.com/p/'],
  ['.flourish-embed', 'data-src', 'https://public.flourish.studio/'],
  ['.infogram-embed', 'data-id', 'https://infogram.com/'],
  ['.speakerdeck-embed', 'data-id', 'https://speakerdeck.com/player/'],
  ['.codepen', 'data-slug-hash', 'https://codepen.io/anon/pen/'],
]

/** Scripts whose own address, less its ending, is the page of what they show. */
const OWN_PAGE =
  /^(?:https?:)?\/\/(?:gist\.github\.com|asciinema\.org|gitlab\.com|jsfiddle\.net|pastebin\.com|datawrapper\.dwcdn\.net)\//

function addressOf(element: Element): string | undefined {
  for (const [selector, attribute, prefix] of BY_ID) {
    const id = element.matches(selector) && element.getAttribute(attribute)
    if (id && /^[\w/-]+$/.test(id)) return prefix + id
  }
  if (element.localName === 'script') {
    const src = element.getAttribute('src') ?? ''
    return OWN_PAGE.test(src) ? src.replace(/(?:(?<=\/)embed)?\.js(?:\?.*)?$|embed_js\//, '') : undefined
  }
  if (!EMBED_NAME.test(`${element.localName} ${element.getAttribute('class')}`)) return undefined
  const given = ADDRESS_ATTRIBUTES.map((name) => element.getAttribute(name)?.trim() ?? '')
  return given.find((address) => /^(?:https?:)?\/\//.test(address) && !PICTURE.test(address))
}

const CANDIDATES =
  'script[src], :not(a, img, picture, source, track, audio, video, iframe, embed, object, svg *)'

export function frameScriptedEmbeds(body: Element): void {
  for (const amp of body.querySelectorAll('amp-img[src]')) {
    const [src, alt] = [amp.getAttribute('src')!, amp.getAttribute('alt') ?? '']
    amp.replaceWith(create(amp, 'img', { src, alt }))
  }
  // Innermost first, so that a wrapper sees the frame within it.
  for (const element of [...body.querySelectorAll(CANDIDATES)].reverse()) {
    const src = element.hasAttributes() && addressOf(element)
    // One that already holds a link or a player needs no other.
    if (!src || element.querySelector('a[href], iframe, embed, object, audio, video')) continue
    const frame = create(element, 'iframe', { src, title: element.getAttribute('title') ?? '' })
    if (element.localName === 'script') element.replaceWith(frame)
    else element.append(frame)
  }
}

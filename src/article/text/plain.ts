// These work on a body's source, before it is parsed: afterwards a <word> would be an element, and gone.

/** Every element that HTML has or had. A tag of any other name does nothing in a browser. */
const ELEMENTS = new Set(
  `a abbr acronym address applet area article aside audio b base basefont bdi bdo big blink blockquote body br button
  canvas caption center cite code col colgroup data datalist dd del details dfn dialog dir div dl dt em embed fieldset
  figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe image img
  input ins kbd label legend li link listing main map mark marquee math menu meta meter nav nobr noembed noframes
  noscript object ol optgroup option output p param picture plaintext pre progress q rb rp rt ruby s samp script
  section select small source span strike strong style sub summary sup svg table tbody td template textarea tfoot th
  thead time title tr track tt u ul var video wbr xmp`.split(/\s+/),
)
/** An end tag, a comment, an attribute, or a tag that needs no end and is not merely named in a sentence. */
const MARKUP =
  /<\/[a-z][\w:-]*\s*>|<!(?:--|doctype)|<[a-z][\w:-]*\s[^<>]{0,500}=[^<>]*>|<[a-z]+ ?\/>|<br>|(?<![\p{L},] )<(?:p|hr|li|ul|ol)>|^\s*<(?:div|b|i|h\d|pre|blockquote|table)>/iu
const BLOCK_TAG =
  /<(?:br|p|div|li|h\d|table|pre|blockquote|section|figure|dl|hr|svg|math|script|style)[\s/>]/i
const BARE_TAG =
  /<(?!(?:p|b|i|a|li|br|em|td|tr|ul|div|span|code|strong)[\s>])([a-z][^\s<>=/]*)([^<>="]{0,200})>/gi
const LIST_LINE = /^\s*(?:[-*•–—>#]\s|\d{1,3}[.)]\s|[[(]?\d{1,2}:\d\d|https?:\/\/\S+$|[\p{L} ]{1,20}: )/u
const ESCAPED_IN_WRAPPER =
  /^<div xmlns="[^"]*xhtml">\s*(&lt;(?:p|div|h\d|ul|img|figure)\b[^<]*&gt;)\s*<\/div>$/

const LONGEST_NOTES = 200_000

export const isPlainText = (html: string): boolean => !html.includes('<') || !MARKUP.test(html)

/** Whether a program broke these lines to fit a width, as opposed to a writer who meant each. */
function isWrapped(lines: string[]): boolean {
  if (lines.length < 2 || lines.slice(1).some((line) => LIST_LINE.test(line))) return false
  const trimmed = lines.map((line) => line.trim())
  const full = trimmed.slice(0, -1)
  const width = full.reduce((widest, line) => Math.max(widest, line.length), 0)
  const runsOn = full.filter((line, index) => !/[.!?:。]$/.test(line) && /^\p{Ll}/u.test(trimmed[index + 1]!))
  // A wrapped line ends only where the next word would not have fitted, give or take a hand's unevenness.
  const isFull = (line: string, index: number): boolean =>
    line.length + trimmed[index + 1]!.split(' ', 1)[0]!.length >= width * 0.75
  const isIndented = lines.slice(1).every((line) => /^(?:\t| {2})/.test(line))
  return runsOn.length * 2 >= full.length && (isIndented || (width >= 50 && full.every(isFull)))
}

function joinLines(block: string): string {
  const lines = block.split('\n')
  if (isWrapped(lines)) return block
  const indents = lines.map((line) => line.length - line.trimStart().length)
  const margin = indents.slice(1).reduce((least, indent) => Math.min(least, indent), Infinity)
  return lines
    .map((line, at) => '\u00a0'.repeat(at && Math.min(indents[at]! - margin, 16)) + line.trim())
    .join('<br>')
}

const blocksOf = (text: string): string[] =>
  text
    .replace(/\r\n?/g, '\n')
    .trim()
    .split(/\n\s*\n/)

/** Markup for a body that has none. Its entities stay, since a feed's bodies are HTML by convention. */
export function plainToHtml(text: string): string {
  const blocks = blocksOf(text.replaceAll('<', '&lt;')).map(joinLines)
  return blocks.length > 1 ? blocks.map((block) => `<p>${block}</p>`).join('') : blocks[0]!
}

/** Notes that use only links and emphasis still mean their blank lines, and the lines of their lists. */
function markParagraphs(html: string): string {
  if (html.length > LONGEST_NOTES || !html.includes('\n') || BLOCK_TAG.test(html)) return html
  return html.replace(/(<[^<>]*>)|\n(\s*\n)?(?=([^\n]{0,40}))/g, (whole, tag, blank, next: string) => {
    if (tag) return whole
    return blank ? '<br><br>' : LIST_LINE.test(next) && !next.includes('://') ? '<br>' : whole
  })
}

/** Repairs the source of a body that has markup. `Vec<T>` and `<ann@example.org>` are words in it, not tags. */
export function repairSource(html: string): string {
  const escaped = ESCAPED_IN_WRAPPER.exec(html)?.[1]
  const decoded = escaped
    ?.replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&amp;', '&')
  const source = (decoded ?? html).trim().replace(/^<!\[CDATA\[([^]*)\]\]>$/, '$1')
  let closed: Set<string> | undefined
  return markParagraphs(source).replace(BARE_TAG, (tag, written: string, rest: string) => {
    const name = written.toLowerCase()
    const isAddress = /^https?:$|@/.test(name)
    if (!isAddress && (ELEMENTS.has(name) || rest.endsWith('/') || name.includes(':'))) return tag
    closed ??= new Set(source.match(/(?<=<\/)[^\s<>]+/g)?.map((each) => each.toLowerCase()))
    return closed.has(name) ? tag : `&lt;${tag.slice(1)}`
  })
}

export interface TextPart {
  text: string
  match: boolean
}

/** Letters that Unicode does not decompose. */
const PLAIN: Record<string, string> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', æ: 'ae', œ: 'oe', ς: 'σ' }

const UNSPACED = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー]'
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, 'u')
const WORD_START = `(?:(?<![\\p{L}\\p{N}])|(?<=${UNSPACED}))`

function foldCharacter(character: string): string {
  if (character < '\x80') return character.toLowerCase()
  return character
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[ßøłđæœς]/g, (letter) => PLAIN[letter]!)
}

/** The folded text, and for each of its code units the offset in `text` of the character it came from. */
function fold(text: string): { folded: string; origins: number[] } {
  let folded = ''
  let offset = 0
  const origins: number[] = []
  for (const character of text) {
    folded += foldCharacter(character)
    while (origins.length < folded.length) origins.push(offset)
    offset += character.length
  }
  return { folded, origins }
}

function patternFor(term: string): RegExp | undefined {
  // Only letters and digits reach the pattern, so nothing needs escaping.
  const words = fold(term).folded.match(/[\p{L}\p{N}]+/gu)
  if (!words) return undefined
  const start = STARTS_UNSPACED.test(words[0]) ? '' : WORD_START
  return new RegExp(start + words.join('[^\\p{L}\\p{N}]+'), 'gu')
}

function matchRanges(text: string, terms: string[]): [start: number, end: number][] {
  const patterns = terms.flatMap((term) => patternFor(term) ?? [])
  if (patterns.length === 0) return []
  const { folded, origins } = fold(text)
  return patterns
    .flatMap((pattern) => [...folded.matchAll(pattern)])
    .sort((a, b) => a.index - b.index)
    .map((found) => {
      let end = found.index + found[0].length
      // A match that ends halfway through the "ss" of a ß takes the whole letter.
      while (origins[end] === origins[end - 1]) end++
      return [origins[found.index]!, origins[end] ?? text.length]
    })
}

/** Cuts `text` into alternating parts that do and do not match a search term. Joined, they are `text`. */
export function splitMatches(text: string, terms: string[]): TextPart[] {
  const parts: TextPart[] = []
  let done = 0
  for (const [start, end] of matchRanges(text, terms)) {
    if (end <= done) continue
    if (start > done) parts.push({ text: text.slice(done, start), match: false })
    const last = parts.at(-1)
    if (last?.match) last.text += text.slice(done, end)
    else parts.push({ text: text.slice(start, end), match: true })
    done = end
  }
  if (done < text.length) parts.push({ text: text.slice(done), match: false })
  return parts
}

import { fold } from '../../words/fold.ts'

const FIELDS = 'title|author|body|category|link|feed|folder|tag|is|before|after'
const FIELD = new RegExp(`(${FIELDS}):`, 'iy')
// Phones type curly quotes.
const QUOTED = /["“„«「]([^"“”»」]*)(["“”»」]?)(\*?)/y
const MINUS = /[-−](?=\S)/y

export interface Token {
  kind: 'words' | 'field' | '(' | ')' | 'OR' | 'AND' | 'NOT'
  text: string
  start: number
  end: number
  quoted?: 'closed' | 'open'
  /** A star followed the quotes. */
  starred?: boolean
}

/** Where unquoted words end: at a space, or at a ")" that they did not open, so that `f(x)` is one term. */
function endOfWords(source: string, start: number): number {
  let depth = 0
  let at = start
  for (; at < source.length && !/\s/.test(source[at]!); at++) {
    if (source[at] === '(') {
      if (/^(OR|AND|NOT)$/.test(source.slice(start, at))) break
      depth++
    } else if (source[at] === ')' && depth-- === 0) break
  }
  return at
}

function tokenAt(source: string, start: number, previous?: Token): Token {
  const match = (pattern: RegExp): RegExpExecArray | null => (
    (pattern.lastIndex = start),
    pattern.exec(source)
  )
  const first = source[start]
  if (first === '(' || first === ')') return { kind: first, text: first, start, end: start + 1 }
  const quoted = match(QUOTED)
  if (quoted) {
    const [whole, text = '', closed, star] = quoted
    const end = start + whole.length
    return { kind: 'words', text, start, end, quoted: closed ? 'closed' : 'open', starred: !!star }
  }
  // What follows a field at once is its value whatever it looks like, and `--force` has one minus.
  const joinedTo = previous?.end === start ? previous.kind : undefined
  if (joinedTo !== 'field') {
    if (joinedTo !== 'NOT' && match(MINUS)) return { kind: 'NOT', text: '-', start, end: start + 1 }
    const field = match(FIELD)
    if (field) return { kind: 'field', text: field[1]!.toLowerCase(), start, end: start + field[0].length }
  }
  const end = endOfWords(source, start)
  const text = source.slice(start, end)
  const operator =
    joinedTo !== 'field' && joinedTo !== 'NOT' && (text === 'OR' || text === 'AND' || text === 'NOT')
  return { kind: operator ? text : 'words', text, start, end }
}

export function tokenise(source: string): Token[] {
  const tokens: Token[] = []
  for (let at = 0; at < source.length;) {
    if (/\s/.test(source[at]!)) at++
    else {
      tokens.push(tokenAt(source, at, tokens.at(-1)))
      at = tokens.at(-1)!.end
    }
  }
  return tokens
}

/** A folder's, tag's or feed's name as queries compare it. */
export const plainName = (text: string): string =>
  fold(text)
    .replace(/^"|"$/g, '')
    .replace(/\s*[/›]\s*/g, '/')
    .replace(/\s+/g, ' ')
    .trim()

import { MAX_DEPTH, TOO_DEEP } from './depth.ts'
import { put, type JsonRecord } from './record.ts'

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy
const QUOTE_OR_BACKSLASH = /["\\]/g
const FOUR_HEX_DIGITS = /^[\da-f]{4}$/i
const WORDS = [
  ['true', true],
  ['false', false],
  ['null', null],
] as const
const ESCAPES: Record<string, string> = {
  '"': '"',
  '\\': '\\',
  '/': '/',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
}

export class ReadError extends Error {
  readonly offset: number

  constructor(message: string, offset: number) {
    super(message)
    this.offset = offset
  }
}

/** The tolerant path: one pass of recursive descent that never steps back. */
export class Reader {
  private readonly text: string
  private at = 0

  constructor(text: string) {
    this.text = text
  }

  document(): unknown {
    const value = this.value(0)
    if (this.peek() !== undefined) throw this.expected('the end of the text')
    return value
  }

  private value(depth: number): unknown {
    const first = this.peek()
    if (first === '"') return this.string()
    if (first !== '[' && first !== '{') return this.scalar()
    if (depth >= MAX_DEPTH) throw new ReadError(TOO_DEEP, this.at)
    this.at++
    return first === '[' ? this.array(depth + 1) : this.object(depth + 1)
  }

  private array(depth: number): unknown[] {
    const items: unknown[] = []
    while (!this.take(']')) {
      items.push(this.value(depth))
      this.separator(']')
    }
    return items
  }

  private object(depth: number): JsonRecord {
    const record: JsonRecord = {}
    while (!this.take('}')) {
      if (this.peek() !== '"') throw this.expected("a quoted key or '}'")
      const key = this.string()
      if (!this.take(':')) throw this.expected("':'")
      put(record, key, this.value(depth))
      this.separator('}')
    }
    return record
  }

  private separator(closer: string): void {
    if (!this.take(',') && this.peek() !== closer) throw this.expected(`',' or '${closer}'`)
  }

  private scalar(): number | boolean | null {
    NUMBER.lastIndex = this.at
    const digits = NUMBER.exec(this.text)?.[0]
    if (digits) {
      this.at += digits.length
      return Number(digits)
    }
    const word = WORDS.find(([spelling]) => this.text.startsWith(spelling, this.at))
    if (!word) throw this.expected('a value')
    this.at += word[0].length
    return word[1]
  }

  private string(): string {
    const opening = this.at++
    let result = ''
    for (;;) {
      QUOTE_OR_BACKSLASH.lastIndex = this.at
      if (!QUOTE_OR_BACKSLASH.test(this.text)) throw new ReadError('Unterminated string', opening)
      const stop = QUOTE_OR_BACKSLASH.lastIndex - 1
      result += this.text.slice(this.at, stop)
      this.at = stop + 1
      if (this.text[stop] === '"') return result.toWellFormed()
      if (this.at < this.text.length) result += this.escape()
    }
  }

  private escape(): string {
    const letter = this.text.charAt(this.at)
    if (letter === 'u') {
      const hex = this.text.slice(this.at + 1, this.at + 5)
      if (!FOUR_HEX_DIGITS.test(hex)) throw new ReadError('Expected four hex digits after \\u', this.at)
      this.at += 5
      return String.fromCharCode(parseInt(hex, 16))
    }
    const meaning = ESCAPES[letter]
    if (meaning === undefined) throw this.expected('an escape after the backslash')
    this.at++
    return meaning
  }

  /** Skips white space and gives the next character. */
  private peek(): string | undefined {
    let next = this.text[this.at]
    while (next === ' ' || next === '\n' || next === '\r' || next === '\t') next = this.text[++this.at]
    return next
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false
    this.at++
    return true
  }

  private expected(what: string): ReadError {
    const code = this.text.codePointAt(this.at)
    const found = code === undefined ? 'the end of the text' : JSON.stringify(String.fromCodePoint(code))
    return new ReadError(`Expected ${what} but found ${found}`, this.at)
  }
}

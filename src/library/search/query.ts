import { hasSpaces, wordsOf } from './words.ts'

export type Field = 'text' | 'title' | 'author' | 'body' | 'category' | 'link' | 'feed'

export interface TextTerm {
  field: Field
  /** Folded, and to be found in a row. */
  words: string[]
  /** The last word may go on; in a quoted phrase it may not. */
  prefix: boolean
  negated: boolean
}

export interface StateTerm {
  flag: 'read' | 'starred' | 'hidden'
  value: boolean
}

/** Every term must hold. */
export interface Query {
  text: TextTerm[]
  state: StateTerm[]
}

const STATES = new Map<string, StateTerm>([
  ['unread', { flag: 'read', value: false }],
  ['read', { flag: 'read', value: true }],
  ['starred', { flag: 'starred', value: true }],
  ['hidden', { flag: 'hidden', value: true }],
])

// Phones type curly quotes, and a phrase may still be open while it is being typed.
const TERM =
  /([-−]?)(?:(title|author|body|category|link|feed|is):)?(?:["“„«「]([^"“”»」]*)(["“”»」]?)|(\S*))/giu

/** Any text is a query: what is not an operator is words. */
export function parseQuery(source: string): Query {
  const query: Query = { text: [], state: [] }
  for (const [, minus, name, quoted, closed, bare = ''] of source.matchAll(TERM)) {
    const negated = minus !== ''
    const field = name?.toLowerCase() ?? 'text'
    const state = field === 'is' && STATES.get(bare.toLowerCase())
    const words = wordsOf(field === 'is' ? `is ${quoted ?? bare}` : (quoted ?? bare))
    if (state) query.state.push({ flag: state.flag, value: state.value !== negated })
    else if (words.length > 0) {
      // The signs of "C++" are not searched, but they do say that the word has ended.
      const ended = !!closed || /[+#]$/.test(bare)
      const prefix = !ended || !hasSpaces(words.at(-1)!)
      query.text.push({ field: field === 'is' ? 'text' : (field as Field), words, prefix, negated })
    }
  }
  return query
}

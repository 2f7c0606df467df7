import { findMatches } from '../../words/matches.ts'
import { spellingsOf } from '../../words/phrase.ts'

export interface TextPart {
  text: string
  match: boolean
}

/** Cuts `text` into alternating parts that do and do not match a search term. Joined, they are `text`. */
export function splitMatches(text: string, terms: string[]): TextPart[] {
  const parts: TextPart[] = []
  let done = 0
  for (const { start, end } of terms.length > 0 ? findMatches(text, terms.map(spellingsOf)) : []) {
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

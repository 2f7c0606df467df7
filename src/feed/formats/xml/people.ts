import type { Walker } from './walker.ts'
import { readApart, readLine, skip } from './field.ts'

/** The name in "ann@example.org (Ann)" or "Ann <ann@example.org>"; anything else as it is. */
function withoutAddress(text: string): string {
  if (text.length > 300 || !text.includes('@')) return text
  const match = /^\S+@\S+ ?\((.+)\)$/.exec(text) ?? /^"?(.+?)"? ?[<(][^\s@]+@\S+[>)]$/.exec(text)
  return match?.[1] ?? text
}

/** Reads an author, given as text or, in Atom's manner, with a name element inside. */
export function readPerson(walker: Walker): string {
  const { xml } = walker
  const firstTag = xml.text.indexOf('<', xml.nodeEnd)
  const structured =
    /^<(?:\w+:)?(?:name|email|uri|url)\b/i.test(xml.text.slice(firstTag, firstTag + 24)) ||
    (walker.key === 'atom:author' && /^<(?!\/|!\[)/.test(xml.text.slice(firstTag, firstTag + 3)))
  if (!structured) return withoutAddress(readLine(walker))
  const names: string[] = []
  let email = ''
  if (!walker.enter()) return ''
  while (walker.next()) {
    if (walker.key === 'atom:name' || walker.key === 'name') names.push(readLine(walker))
    else if (walker.key === 'atom:email' || walker.key === 'email') email = readLine(walker)
    else skip(walker)
  }
  return names.filter(Boolean).join(', ') || email
}

/** The authors that an Atom `source` names. */
export function readSourceAuthors(walker: Walker): string {
  const source = readApart(walker, '<author')
  const names: string[] = []
  while (source?.next()) {
    if (source.key === 'atom:author') names.push(readPerson(source))
    else skip(source)
  }
  return names.filter(Boolean).join(', ')
}

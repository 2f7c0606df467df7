import type { Cursor } from './cursor.ts'
import { readApart, readLine, skip } from './field.ts'

/** The name in "ann@example.org (Ann)" or "Ann <ann@example.org>"; anything else as it is. */
function withoutAddress(text: string): string {
  if (text.length > 300 || !text.includes('@')) return text
  const match = /^\S+@\S+ ?\((.+)\)$/.exec(text) ?? /^"?(.+?)"? ?[<(][^\s@]+@\S+[>)]$/.exec(text)
  return match?.[1] ?? text
}

/** Reads an author, given as text or, in Atom's manner, with a name element inside. */
export function readPerson(cursor: Cursor): string {
  const { xml } = cursor
  const firstTag = xml.text.indexOf('<', xml.nodeEnd)
  const structured =
    /^<(?:\w+:)?(?:name|email|uri|url)\b/i.test(xml.text.slice(firstTag, firstTag + 24)) ||
    (cursor.key === 'atom:author' && /^<(?!\/|!\[)/.test(xml.text.slice(firstTag, firstTag + 3)))
  if (!structured) return withoutAddress(readLine(cursor))
  const names: string[] = []
  let email = ''
  if (!cursor.enter()) return ''
  while (cursor.next()) {
    if (cursor.key === 'atom:name' || cursor.key === 'name') names.push(readLine(cursor))
    else if (cursor.key === 'atom:email' || cursor.key === 'email') email = readLine(cursor)
    else skip(cursor)
  }
  return names.filter(Boolean).join(', ') || email
}

/** The authors that an Atom `source` names. */
export function readSourceAuthors(cursor: Cursor): string {
  const source = readApart(cursor, '<author')
  const names: string[] = []
  while (source?.next()) {
    if (source.key === 'atom:author') names.push(readPerson(source))
    else skip(source)
  }
  return names.filter(Boolean).join(', ')
}

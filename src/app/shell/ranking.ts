import { fold } from '../../words/fold.ts'

const plain = (text: string): string => fold(text).trim()

/** Lower is closer: the whole name, its start, the starts of its words, its initials, any part, then its detail. */
function distance(typed: string, name: string, detail: string): number {
  const wanted = typed.split(/\s+/)
  const words = name.split(/[^\p{L}\p{N}]+/u)
  return [
    name === typed,
    name.startsWith(typed),
    wanted.every((part) => words.some((word) => word.startsWith(part))),
    words
      .map((word) => word[0])
      .join('')
      .includes(typed),
    wanted.every((part) => name.includes(part)),
    wanted.every((part) => `${name} ${detail}`.includes(part)),
  ].indexOf(true)
}

/** The entries that typed text may mean, closest first, and otherwise in the order given. */
export function closest<T extends { label: string; detail?: string }>(entries: T[], text: string): T[] {
  const typed = plain(text)
  if (!typed) return entries
  return entries
    .map((entry) => ({ entry, far: distance(typed, plain(entry.label), plain(entry.detail ?? '')) }))
    .filter(({ far }) => far >= 0)
    .sort((a, b) => a.far - b.far)
    .map(({ entry }) => entry)
}

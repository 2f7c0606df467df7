/** One object of the top-level list `feeds` or `articles`, still as text. */
export interface Entry {
  list: string
  text: string
  /** Counted from 1. */
  line: number
}

const [QUOTE, BACKSLASH, OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] = [...'"\\{}[]'].map((sign) =>
  sign.charCodeAt(0),
)

/** Whether an odd number of backslashes stands before `at`, counting back no further than `from`. */
function isEscaped(text: string, from: number, at: number): boolean {
  let start = at
  while (start > from && text.charCodeAt(start - 1) === BACKSLASH) start--
  return (at - start) % 2 === 1
}

export function lineBreaksIn(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}

/**
 * Cuts a backup into its entries as the text streams in, however it is laid out, so that one of any
 * size can be read. It judges nothing: the JSON reader does that, for each entry and for the outline.
 */
export class Splitter {
  /** The file with `{}` in place of each entry, on the same lines. */
  outline = ''
  /** The entry being read; if there is one at the end, the file was cut short. */
  open: Entry | undefined
  #list: string | undefined
  #depth = 0
  #line = 1
  #inString = false
  /** The last chunk ended in a string, on a backslash that escapes what comes next. */
  #escaped = false

  feed(chunk: string): Entry[] {
    const entries: Entry[] = []
    let copied = 0
    const take = (end: number): string => {
      const text = chunk.slice(copied, (copied = end))
      this.#line += lineBreaksIn(text)
      return text
    }
    for (let at = 0; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at)
      if (this.#inString) {
        at = this.#passString(chunk, at)
      } else if (code === QUOTE) {
        this.#inString = true
      } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
        if (++this.#depth === 2) {
          this.outline += take(at)
          this.#list =
            code === OPEN_LIST ? /"(feeds|articles)"\s*:\s*$/.exec(this.outline.slice(-200))?.[1] : undefined
        } else if (this.#depth === 3 && this.#list) {
          this.outline += take(at)
          this.open = { list: this.#list, text: '', line: this.#line }
        }
      } else if ((code === CLOSE_OBJECT || code === CLOSE_LIST) && --this.#depth === 2 && this.open) {
        entries.push({ ...this.open, text: this.open.text + take(at + 1) })
        this.outline += `{}${'\n'.repeat(this.#line - this.open.line)}`
        this.open = undefined
      }
    }
    if (this.open) this.open.text += take(chunk.length)
    else this.outline += take(chunk.length)
    return entries
  }

  /** Gives the place of the string's closing quote, or the chunk's end. Nearly all of a backup is passed over here. */
  #passString(chunk: string, start: number): number {
    const from = this.#escaped ? start + 1 : start
    let at = chunk.indexOf('"', from)
    while (at >= 0 && isEscaped(chunk, from, at)) at = chunk.indexOf('"', at + 1)
    this.#inString = at < 0
    this.#escaped = at < 0 && isEscaped(chunk, from, chunk.length)
    return at < 0 ? chunk.length : at
  }
}

const READ_BYTES = 1 << 22
/** Chromium decodes a megabyte three times as fast in pieces of this size. */
const CHUNK_BYTES = 1 << 15

/** A file's text in pieces, with the share of it that came before each. Editors on Windows may have saved it as UTF-16. */
export async function* chunksOf(file: Blob): AsyncGenerator<{ chunk: string; share: number }> {
  const [a, b] = new Uint8Array(await file.slice(0, 2).arrayBuffer())
  const encoding =
    (a === 0xff && b === 0xfe) || (a && b === 0)
      ? 'utf-16le'
      : (a === 0xfe && b === 0xff) || (b && a === 0)
        ? 'utf-16be'
        : 'utf-8'
  const decoder = new TextDecoder(encoding)
  const read = (from: number): Promise<ArrayBuffer> => file.slice(from, from + READ_BYTES).arrayBuffer()
  for (let at = 0, ahead = read(0); at < file.size;) {
    const bytes = new Uint8Array(await ahead)
    ahead = read(at + READ_BYTES)
    // Its failure is met when its turn comes, if that does.
    ahead.catch(() => {})
    for (let from = 0; from < READ_BYTES && at < file.size; from += CHUNK_BYTES, at += CHUNK_BYTES) {
      const stream = at + CHUNK_BYTES < file.size
      const chunk = decoder.decode(bytes.subarray(from, from + CHUNK_BYTES), { stream })
      yield { chunk, share: at / file.size }
    }
  }
}

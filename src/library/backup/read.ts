import { parse } from '../../json/index.ts'
import { LibraryError } from '../errors.ts'
import { FORMAT, VERSION, type BackupArticle, type BackupFeed, type BackupHeader } from './format.ts'
import { asArticle, asFeed, asHeader } from './shapes.ts'
import { chunksOf, lineBreaksIn, Splitter, type Entry } from './splitter.ts'

/** Some other large file has an outline as long as itself; a backup's is a few characters an article. */
const LONGEST_OUTLINE = 64_000_000

const refuse = (fault: string, line?: number): LibraryError =>
  new LibraryError(
    'bad-backup',
    `${line ? `Line ${line}: ` : ''}${fault.replace(/\.?$/, '.')} Nothing was changed.`,
  )

function decode<T>({ text, line }: Pick<Entry, 'text' | 'line'>, shape: (value: unknown) => T): T {
  const result = parse(text)
  if (!result.ok) throw refuse(result.error.message, line + result.error.line - 1)
  try {
    return shape(result.value)
  } catch (error) {
    throw refuse((error as Error).message, line + lineOfField(text, (error as Error).message))
  }
}

/** How many lines into the text the field that a message names is written, where it is there at all. */
function lineOfField(text: string, message: string): number {
  const name = /\.(\w+)(\[\d+\])?”/.exec(message)?.[1]
  return lineBreaksIn(text.slice(0, Math.max(0, text.indexOf(`"${name}"`))))
}

/** These come before any other fault, as they explain the rest. */
function checkKind(outline: string): void {
  if (outline.trim() === '') throw refuse('The file is empty.')
  if (!new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(outline))
    throw refuse('This file is not a Tidings backup.', 1)
  const version = /"version"\s*:\s*(\d+)/.exec(outline)
  if (version && Number(version[1]) > VERSION) {
    const line = 1 + lineBreaksIn(outline.slice(0, version.index))
    throw refuse(
      `This backup is from a newer Tidings (version ${version[1]}; this one reads ${VERSION}).`,
      line,
    )
  }
}

/** Reads a whole backup and throws at its first fault. It keeps only what is small: the header and the feeds. */
export async function checkBackup(
  file: Blob,
  onProgress: (share: number) => void,
): Promise<BackupHeader & { feeds: BackupFeed[] }> {
  const splitter = new Splitter()
  const feeds = new Map<number, BackupFeed>()
  const firstMention = new Map<number, number>()
  let entries = 0
  let fault: unknown

  function check(entry: Entry): void {
    entries++
    if (entry.list === 'articles') {
      const { feed } = decode(entry, asArticle)
      if (!firstMention.has(feed)) firstMention.set(feed, entry.line)
      return
    }
    const feed = decode(entry, asFeed)
    if (feeds.has(feed.id)) throw refuse(`Two feeds have the id ${feed.id}.`, entry.line)
    feeds.set(feed.id, feed)
  }

  for await (const { chunk, share } of chunksOf(file)) {
    onProgress(share)
    const found = splitter.feed(chunk)
    try {
      if (!fault) found.forEach(check)
    } catch (error) {
      fault = error
    }
    if (splitter.outline.length > LONGEST_OUTLINE) break
  }
  checkKind(splitter.outline)
  if (fault) throw fault
  if (splitter.open) {
    const result = parse(splitter.open.text)
    const reason = result.ok ? { message: '', line: 1 } : result.error
    throw refuse(`The file is cut short or damaged: ${reason.message}`, splitter.open.line + reason.line - 1)
  }
  const header = decode({ text: splitter.outline, line: 1 }, (value) => {
    const { feeds, articles } = value as Record<string, unknown>
    if (!Array.isArray(feeds) || !Array.isArray(articles) || feeds.length + articles.length !== entries) {
      throw new Error('“backup.feeds” and “backup.articles” should be lists of objects.')
    }
    return asHeader(value)
  })
  for (const [id, line] of firstMention) {
    if (!feeds.has(id))
      throw refuse(`This article belongs to feed ${id}, which the backup does not have.`, line)
  }
  return { ...header, feeds: [...feeds.values()] }
}

/** The articles of a backup that `checkBackup` has passed, in batches of about this many characters. */
export async function* articlesOf(
  file: Blob,
  batchLength: number,
): AsyncGenerator<{ articles: BackupArticle[]; share: number }> {
  const splitter = new Splitter()
  let batch: BackupArticle[] = []
  let length = 0
  for await (const { chunk, share } of chunksOf(file)) {
    for (const entry of splitter.feed(chunk))
      if (entry.list === 'articles') batch.push(decode(entry, asArticle))
    if ((length += chunk.length) < batchLength) continue
    yield { articles: batch, share }
    batch = []
    length = 0
  }
  yield { articles: batch, share: 1 }
}

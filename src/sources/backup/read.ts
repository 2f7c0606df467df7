import type { GenericSchema } from 'valibot'
import { parse } from '../../json/index.ts'
import type { PortableArticle, PortableFeed } from '../../library/index.ts'
import type { Problem } from '../../messages/problem.ts'
import { LibraryError, type LibraryCode } from '../../model/errors.ts'
import { ArticleSchema, conform, FeedSchema } from '../../model/schema.ts'
import { FORMAT, HeaderSchema, VERSION, type BackupHeader } from './format.ts'
import { chunksOf, lineBreaksIn, Splitter, type Entry } from './splitter.ts'

/** Some other large file has an outline as long as itself; a backup's is a few characters an article. */
const LONGEST_OUTLINE = 64_000_000

export interface Backup extends BackupHeader {
  feeds: PortableFeed[]
  /** How often each optional field had a value that could not be used. */
  dropped: Record<string, number>
}

const refuse = (code: LibraryCode, values?: Problem['values']): LibraryError =>
  new LibraryError('bad-backup', code, values)

function parsed(
  { text, line }: Pick<Entry, 'text' | 'line'>,
  code: LibraryCode = 'backup.invalidJson',
): unknown {
  const result = parse(text)
  if (result.ok) return result.value
  throw refuse(code, { line: line + result.error.line - 1, cause: result.error.message.replace(/\.$/, '') })
}

function decode<T>(
  entry: Pick<Entry, 'text' | 'line'>,
  schema: GenericSchema<unknown, T>,
  name: string,
  dropped: Backup['dropped'] = {},
): T {
  const result = conform(schema, parsed(entry), name)
  if (result.fault) {
    const field = /\.(\w+)(\[\d+\])*$/.exec(result.fault.path)?.[1]
    const line = entry.line + lineBreaksIn(entry.text.slice(0, Math.max(0, entry.text.indexOf(`"${field}"`))))
    throw refuse('backup.badField', { line, ...result.fault })
  }
  for (const field of result.dropped) dropped[field] = (dropped[field] ?? 0) + 1
  return result.value
}

/** These come before any other fault, as they explain the rest. */
function checkKind(outline: string): void {
  if (outline.trim() === '') throw refuse('backup.empty')
  if (!new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(outline)) throw refuse('backup.otherFile')
  const version = /"version"\s*:\s*(\d+)/.exec(outline)
  if (version && Number(version[1]) > VERSION) {
    const line = 1 + lineBreaksIn(outline.slice(0, version.index))
    throw refuse('backup.newer', { line, found: version[1]!, current: VERSION })
  }
}

/** Reads a whole backup and throws at its first fault. It gives only what is small: the header and the feeds. */
export async function checkBackup(file: Blob, onProgress: (share: number) => void): Promise<Backup> {
  const splitter = new Splitter()
  const feeds = new Map<number, PortableFeed>()
  const firstMention = new Map<number, number>()
  const dropped: Backup['dropped'] = {}
  let entries = 0
  let fault: unknown

  function check(entry: Entry): void {
    entries++
    if (entry.list === 'articles') {
      const { feed } = decode(entry, ArticleSchema, 'article', dropped)
      if (!firstMention.has(feed)) firstMention.set(feed, entry.line)
      return
    }
    const feed = decode(entry, FeedSchema, 'feed', dropped)
    if (feeds.has(feed.id)) throw refuse('backup.sameId', { line: entry.line, id: feed.id })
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
  if (splitter.open) parsed(splitter.open, 'backup.cutShort')
  const outline = { text: splitter.outline, line: 1 }
  const lists = parsed(outline) as Record<string, unknown>
  if (
    !Array.isArray(lists.feeds) ||
    !Array.isArray(lists.articles) ||
    lists.feeds.length + lists.articles.length !== entries
  )
    throw refuse('backup.noLists')
  const header = decode(outline, HeaderSchema, 'backup', dropped)
  for (const [id, line] of firstMention) if (!feeds.has(id)) throw refuse('backup.unknownFeed', { line, id })
  return { ...header, feeds: [...feeds.values()], dropped }
}

/** The articles of a backup that `checkBackup` has passed, in batches of about this many characters. */
export async function* articlesOf(
  file: Blob,
  batchLength: number,
): AsyncGenerator<{ articles: PortableArticle[]; share: number }> {
  const splitter = new Splitter()
  let batch: PortableArticle[] = []
  let length = 0
  for await (const { chunk, share } of chunksOf(file)) {
    for (const entry of splitter.feed(chunk))
      if (entry.list === 'articles') batch.push(decode(entry, ArticleSchema, 'article'))
    if ((length += chunk.length) < batchLength) continue
    yield { articles: batch, share }
    batch = []
    length = 0
  }
  yield { articles: batch, share: 1 }
}

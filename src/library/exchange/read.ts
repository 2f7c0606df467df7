import { FeedError } from '../../feed/model.ts'
import { readFeedList, type FeedList, type ListEntry } from '../../feed/opml/read.ts'
import { decodeText } from '../../feed/discovery/preview.ts'
import { parse } from '../../json/index.ts'
import { addressKey } from '../subscriptions/address.ts'
import { fromNewsBlur } from './newsblur.ts'
import { readStarred, type KeptArticles } from './starred.ts'
import { readYouTubeList } from './youtube.ts'
import { isZip, unzip } from './zip.ts'

/** All that a file from another reader holds. Nothing of it is stored yet. */
export interface Import {
  /** `file` is set for a list inside an archive. */
  lists: (FeedList & { file?: string })[]
  kept: KeptArticles[]
  /** Files of an archive that could not be used. */
  ignored: { name: string; reason: string }[]
}

const refuse = (message: string): FeedError => new FeedError('not-a-feed', message)

function readJson(text: string): KeptArticles[] {
  const result = parse(text)
  if (!result.ok) {
    const { line, message } = result.error
    throw new FeedError('malformed', `It is not valid JSON at line ${line}: ${message.replace(/\.$/, '')}.`)
  }
  const kept = readStarred(fromNewsBlur(result.value) ?? result.value)
  if (!kept) throw refuse('It is JSON, but not an export of starred articles.')
  if (kept.length === 0) throw new FeedError('empty', 'It holds no starred articles.')
  return kept
}

/** Some exports list every feed on its own, and then again in its folder. */
function preferFolders({ entries }: FeedList): void {
  const keyOf = ({ address = '' }: ListEntry): string =>
    URL.canParse(address) ? addressKey(address) : address
  const filed = entries.filter(({ address, folder }) => address && folder.length > 0)
  const folders = new Map(filed.reverse().map((entry) => [keyOf(entry), entry.folder]))
  for (const entry of entries) if (entry.folder.length === 0) entry.folder = folders.get(keyOf(entry)) ?? []
}

function readFile(bytes: Uint8Array, into: Import, file?: string): void {
  const text = decodeText(bytes)
  if (/^\s*(?:\{|\[\s*[[{"\]\d])/.test(text)) {
    for (const kept of readJson(text)) into.kept.push(kept)
    return
  }
  const isMarkup = /^\s*</.test(text)
  const channels = isMarkup ? undefined : readYouTubeList(text, !!file)
  // An archive's other tables are full of addresses that nobody chose to follow.
  if (file && !isMarkup && !channels) throw refuse('It is not a list of subscriptions.')
  const list = channels ? { entries: channels, truncated: false } : readFeedList(bytes)
  preferFolders(list)
  into.lists.push({ ...list, file })
}

/** Reads OPML, addresses, YouTube's CSV, starred articles or a zip of these, whatever it is called. */
export function readImport({ bytes }: { bytes: Uint8Array }): Import {
  const found: Import = { lists: [], kept: [], ignored: [] }
  if (!isZip(bytes)) {
    readFile(bytes, found)
    return found
  }
  for (const [path, inner] of unzip(bytes)) {
    const name = path.split('/').at(-1)!
    try {
      readFile(inner, found, name)
    } catch (thrown) {
      if (!(thrown instanceof FeedError)) throw thrown
      found.ignored.push({ name, reason: thrown.message })
    }
  }
  if (found.lists.length + found.kept.length > 0) return found
  const reasons = found.ignored.slice(0, 3).map(({ name, reason }) => ` ${name}: ${reason}`)
  throw new FeedError('empty', `The zip holds no subscriptions and no starred articles.${reasons.join('')}`)
}

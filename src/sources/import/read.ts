import { ProblemError, type Problem } from '../../messages/problem.ts'
import { failureOf, LibraryError, type LibraryCode } from '../../model/errors.ts'
import { readFeedList, type FeedList, type ListEntry } from '../../feed/opml/read.ts'
import { decodeText } from '../../feed/discovery/preview.ts'
import { parse } from '../../json/index.ts'
import { addressKey } from '../../model/address.ts'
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
  ignored: { name: string; reason: Problem }[]
}

const refuse = (code: LibraryCode, values?: Problem['values']): LibraryError =>
  new LibraryError('bad-file', code, values)

function readJson(text: string): KeptArticles[] {
  const result = parse(text)
  if (!result.ok) {
    const { line, message } = result.error
    throw refuse('import.invalidJson', { line, cause: message.replace(/\.$/, '') })
  }
  const kept = readStarred(fromNewsBlur(result.value) ?? result.value)
  if (!kept) throw refuse('import.otherJson')
  if (kept.length === 0) throw refuse('import.noStars')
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
  if (file && !isMarkup && !channels) throw refuse('import.otherTable')
  const list = channels ? { entries: channels, truncated: false } : readFeedList(bytes)
  preferFolders(list)
  into.lists.push({ ...list, file })
}

/** Reads OPML, addresses, YouTube's CSV, starred articles or a zip of these, whatever it is called. A zip may hold none. */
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
      if (!(thrown instanceof ProblemError)) throw thrown
      found.ignored.push({ name, reason: failureOf(thrown) })
    }
  }
  return found
}

import { unzipSync } from 'fflate'
import { FeedError } from '../../feed/model.ts'

const MAX_UNPACKED = 512 * 2 ** 20
const WANTED = /\.(?:opml|xml|json|csv|tsv)$/i
/** What macOS adds to an archive. */
const HIDDEN = /(?:^|\/)(?:\.|__MACOSX\/)/

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2]! < 8

/** The files in an archive that could be an export, by their paths. */
export function unzip(bytes: Uint8Array): [path: string, bytes: Uint8Array][] {
  let total = 0
  try {
    const files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (name === '[Content_Types].xml' || name === 'mimetype') {
          throw new FeedError(
            'not-a-feed',
            'It is an office document or a book. Save a table of channels as CSV.',
          )
        }
        if (!WANTED.test(name) || HIDDEN.test(name)) return false
        if ((total += originalSize) <= MAX_UNPACKED) return true
        throw new FeedError(
          'too-large',
          `It unpacks to more than ${MAX_UNPACKED >> 20} MB. Import its files one by one.`,
        )
      },
    })
    return Object.entries(files)
  } catch (thrown) {
    if (thrown instanceof FeedError) throw thrown
    throw new FeedError('malformed', 'The zip is damaged, cut short or locked with a password.')
  }
}

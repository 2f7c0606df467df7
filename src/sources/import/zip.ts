import { unzipSync } from 'fflate'
import { LibraryError } from '../../model/errors.ts'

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
          throw new LibraryError('bad-file', 'import.officeDocument')
        }
        if (!WANTED.test(name) || HIDDEN.test(name)) return false
        if ((total += originalSize) <= MAX_UNPACKED) return true
        throw new LibraryError('bad-file', 'import.zipTooLarge', { megabytes: MAX_UNPACKED >> 20 })
      },
    })
    return Object.entries(files)
  } catch (thrown) {
    if (thrown instanceof LibraryError) throw thrown
    throw new LibraryError('bad-file', 'import.zipDamaged')
  }
}

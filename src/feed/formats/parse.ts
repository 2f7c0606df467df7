import { decodeBytes, XmlParser } from '../../xml/index.ts'
import { readJsonFeed } from './json/json-feed.ts'
import { checkSize } from '../core/limits.ts'
import { FeedError, type Feed, type Source, feedProblem } from '../core/model.ts'
import { readWordPress, WORDPRESS_START } from './json/wordpress.ts'
import { readXmlFeed } from './xml/xml-feed.ts'

const JSON_FEED_START = /\{\s*"version"\s*:\s*"https?:\\?\/\\?\/jsonfeed\.org/
const NOISE_LENGTH = 8192

/** Reads RSS, Atom or JSON Feed. The content decides the format; the type only lends its charset. */
export function parseFeed(bytes: Uint8Array, source: Source): Feed {
  checkSize(bytes.length)
  const decoded = decodeBytes(bytes, source.contentType)
  const { text } = decoded
  // Looking into `text` would join its pieces.
  const opening = decoded.pieces?.[0]?.trim() ? decoded.pieces[0] : text
  if (opening.startsWith(WORDPRESS_START)) return readWordPress(text, source)
  const first = opening.search(/[^\s\0]/)
  if (first < 0) throw new FeedError('empty', feedProblem('feed.empty'))
  if (/^(?:\{|\[\s*[[{"\]])/.test(opening.slice(first, first + 256)))
    return readJsonFeed(decoded, first, source)
  try {
    return readXmlFeed(new XmlParser(bytes, { decoded }), source)
  } catch (error) {
    // A server's notices can come before a JSON Feed too.
    const start = text.slice(0, NOISE_LENGTH).search(JSON_FEED_START)
    if (start < 0 || !(error instanceof FeedError)) throw error
    // A page that only shows one as an example goes on after it.
    if (error.kind !== 'not-a-feed' && !text.trimEnd().endsWith('}')) throw error
    return readJsonFeed(decoded, start, source)
  }
}

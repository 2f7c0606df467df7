import type { Enclosure } from '../../feed/model.ts'
import type { Body } from '../../model/index.ts'
import { mediaKind } from '../../model/episodes.ts'

/** Parameters that count edits, sign a link or track a listener. Any other may say which file is meant. */
const PASSING =
  /^(updated|v|ver|version|rev|t|ts|time|timestamp|_|cb|token|sig|signature|expires|policy|key-pair-id|x-amz-.*|utm_.*|aw.*|source|from|ref)=/i

/** The file that an article is mostly about: what can be played, or else a document. */
export const recordingOf = ({ enclosures = [] }: Partial<Body> = {}): Enclosure | undefined =>
  enclosures.find(mediaKind) ?? enclosures.find(({ type }) => !type?.startsWith('image/'))

function partsOf(url: string): [path: string, query: string] {
  const [path, query = ''] = url.replace(/^https?:\/\/[^/]*|#.*/g, '').split('?')
  return [
    path!,
    query
      .split('&')
      .filter((pair) => !PASSING.test(pair))
      .sort()
      .join(),
  ]
}

/** Trackers put their own host and path before a file's, so one address may end with the other. */
export function isSameFile(a: Enclosure, b: Enclosure): boolean {
  const [[ourPath, ourQuery], [theirPath, theirQuery]] = [partsOf(a.url), partsOf(b.url)]
  return ourQuery === theirQuery && (ourPath.endsWith(theirPath) || theirPath.endsWith(ourPath))
}

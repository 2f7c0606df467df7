import { webAddress } from '../dom/address.ts'

export interface Candidate {
  url: string
  /** Such as `640w` or `2x`; may be empty. */
  descriptor: string
}

// An address may hold commas; only white space ends it.
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+|\s+([^,]*)|$)/g

/** The http(s) candidates of a `srcset`, made absolute. */
export function parseSrcset(srcset: string | undefined, base: string): Candidate[] {
  return [...(srcset ?? '').matchAll(CANDIDATE)].flatMap(([, address, rest = '']) => {
    const url = webAddress(address, base)
    const descriptor = rest.trim()
    return url && /^(?:\d+w|(?:\d*\.)?\d+x)?$/.test(descriptor) ? [{ url, descriptor }] : []
  })
}

export function formatSrcset(candidates: Candidate[]): string {
  return candidates.map(({ url, descriptor }) => `${url} ${descriptor}`.trim()).join(', ')
}

/** The smallest candidate that is sharp across the column, else the largest. */
export function bestCandidate(candidates: Candidate[]): string | undefined {
  const SHARP_WIDTH = 1200
  const width = ({ descriptor }: Candidate): number =>
    descriptor.endsWith('w') ? parseFloat(descriptor) : ((parseFloat(descriptor) || 1) * SHARP_WIDTH) / 2
  const ascending = candidates.toSorted((a, b) => width(a) - width(b))
  return (ascending.find((candidate) => width(candidate) >= SHARP_WIDTH) ?? ascending.at(-1))?.url
}

/** How each kind of file begins, read as Latin-1. */
const SIGNATURES: [RegExp, string][] = [
  [/^ÿ[ðñøù]/, 'audio/aac'],
  [/^(?:ID3|ÿ[à-ÿ])/, 'audio/mpeg'],
  [/^.{4}ftypM4[AB]/s, 'audio/mp4'],
  [/^.{4}ftyp/s, 'video/mp4'],
  [/^RIFF.{4}WAVE/s, 'audio/wav'],
  [/^OggS/, 'audio/ogg'],
  [/^fLaC/, 'audio/flac'],
  [/^.Eß£/s, 'video/webm'],
]

/** Many hosts type an episode `application/octet-stream`, and Safari goes by a blob's type alone. */
export function mediaTypeOf(declared: string, start: Uint8Array): string {
  if (/^(?:audio|video)\//i.test(declared)) return declared
  const opening = String.fromCharCode(...start.subarray(0, 12))
  return SIGNATURES.find(([signature]) => signature.test(opening))?.[1] ?? declared
}

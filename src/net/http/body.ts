import type { FetchRequest } from './model.ts'

/** The next piece of a body, or nothing at its end. */
export type NextChunk = () => Promise<Uint8Array | undefined>

export function join(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0))
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}

/** Reads a body to its end: into `save` at the pace that it sets, or else into memory. */
export async function takeBody(
  next: NextChunk,
  save: FetchRequest['save'],
  about: { contentType?: string; length?: number },
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (!save) {
    const chunks: Uint8Array[] = []
    for (let chunk = await next(); chunk; chunk = await next()) chunks.push(chunk)
    return join(chunks)
  }
  let cause: unknown
  const body = new ReadableStream<Uint8Array>({
    async pull(stream) {
      const chunk = await next().catch((thrown) => Promise.reject((cause = thrown)))
      if (chunk) stream.enqueue(chunk)
      else stream.close()
    },
  })
  // Cache Storage reports a broken stream in words of its own.
  await save(body, about).catch((thrown) => Promise.reject(cause ?? thrown))
  return undefined
}

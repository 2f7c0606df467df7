/** Reads a stream as blobs of at least `size` bytes, and then what is left. */
export async function* splitStream(stream: ReadableStream<Uint8Array>, size: number): AsyncGenerator<Blob> {
  const reader = stream.getReader()
  let chunks: BlobPart[] = []
  let length = 0
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      chunks.push(read.value as BlobPart)
      if ((length += read.value.length) < size) continue
      yield new Blob(chunks)
      chunks = []
      length = 0
    }
    if (length > 0) yield new Blob(chunks)
  } finally {
    await reader.cancel().catch(() => {})
  }
}

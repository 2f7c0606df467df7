import { strToU8, Zip, ZipDeflate } from 'fflate'
import type { View } from '../../library/index.ts'
import type { WorkerClient } from '../platform/worker.ts'
import { t } from '../text/messages.ts'
import { fileNameOf, markdownOf } from './file.ts'

interface Parts {
  worker: WorkerClient
}

export interface ExportOptions {
  withText: boolean
  signal?: AbortSignal
  onProgress?(done: number): void
}

/** The page answers between batches. */
const BATCH = 10
/** A plain zip counts its files in 16 bits. */
const MOST_FILES = 65_535

export const idsIn = ({ worker }: Parts, view: View): Promise<number[]> =>
  worker.call('library/idsIn', { view })

export async function exportStory({ worker }: Parts, id: number, { withText }: ExportOptions): Promise<File> {
  const [story] = await worker.call('library/forExport', { ids: [id] })
  if (!story) throw new Error(t('reader.missing'))
  return new File([markdownOf(story, withText)], fileNameOf(story), { type: 'text/markdown' })
}

/** A zip with a file for each story. */
export async function exportStories({ worker }: Parts, ids: number[], options: ExportOptions): Promise<Blob> {
  if (ids.length > MOST_FILES) throw new Error(t('markdown.tooMany', { count: MOST_FILES }))
  const chunks: BlobPart[] = []
  const zip = new Zip((error, chunk) => {
    if (error) throw error
    chunks.push(chunk as BlobPart)
  })
  const taken = new Set<string>()
  // In the order of storage, which reads each page once and settles a clash of names the same way each time.
  const sorted = ids.toSorted((a, b) => a - b)
  for (let done = 0; done < ids.length; done += BATCH) {
    options.onProgress?.(done)
    const stories = await worker.call('library/forExport', { ids: sorted.slice(done, done + BATCH) })
    options.signal?.throwIfAborted()
    for (const story of stories) {
      while (taken.has(fileNameOf(story).toLowerCase())) story.key++
      const file = new ZipDeflate(fileNameOf(story))
      taken.add(file.filename.toLowerCase())
      zip.add(file)
      file.push(strToU8(markdownOf(story, options.withText)), true)
    }
  }
  zip.end()
  return new Blob(chunks, { type: 'application/zip' })
}

import type { Chapter } from '../../feed/model.ts'
import type { Article } from '../../library/index.ts'
import type { FetchRequest, Route } from '../../net/index.ts'
import { t } from '../text/messages.ts'

/** What a subscription lends to the requests for its files. */
export type Access = Pick<FetchRequest, 'approvedHost' | 'login'>

const LARGEST_FILE = 2 ** 21
const MAX_CHAPTERS = 1000

/** Reads the chapters file of Podcasting 2.0. */
export function readChapters(text: string): Chapter[] {
  let listed: unknown
  try {
    listed = JSON.parse(text)?.chapters
  } catch {
    // Refused below, as any other file would be.
  }
  if (!Array.isArray(listed)) throw new Error(t('player.noChapters'))
  // An entry outside the table of contents only changes the picture.
  return listed
    .filter((entry) => entry && entry.toc !== false && parseFloat(entry.startTime) >= 0)
    .map(({ startTime, title }) => ({
      start: parseFloat(startTime),
      title: typeof title === 'string' ? title.trim() : '',
    }))
    .sort((a, b) => a.start - b.start)
    .slice(0, MAX_CHAPTERS)
}

/** The chapters that an episode keeps in a file of their own; nothing where its feed has them, or it has none. */
export async function fetchChapters(
  fetch: Route,
  { body }: Article,
  { approvedHost, login }: Access = {},
): Promise<Chapter[] | undefined> {
  if (!body?.chaptersUrl || body.chapters) return undefined
  const { bytes } = await fetch({
    url: body.chaptersUrl,
    approvedHost,
    login,
    expect: 'file',
    maxBytes: LARGEST_FILE,
  })
  return readChapters(new TextDecoder().decode(bytes))
}

export const chapterAt = (chapters: Chapter[], time: number): Chapter | undefined =>
  chapters.findLast(({ start }) => start <= time + 0.05)

import type { Draft } from '../../core/draft.ts'
import type { Chapter } from '../../core/model.ts'
import { collapseSpace } from '../../text/plain-text.ts'
import type { Walker } from './walker.ts'
import { readApart, skip } from './field.ts'

const MAX_CHAPTERS = 1000
const PLAY_TIME = /^\d{1,7}(?::\d{1,2}){0,2}(?:\.\d+)?$/

function readSimpleChapters(walker: Walker): Chapter[] | undefined {
  const list = readApart(walker, '<chapter')
  const chapters: Chapter[] = []
  while (list?.next() && chapters.length < MAX_CHAPTERS) {
    const time = list.xml.attribute('start')?.trim() ?? ''
    const title = collapseSpace(list.xml.attribute('title') ?? '')
    if (PLAY_TIME.test(time)) {
      chapters.push({ start: time.split(':').reduce((total, part) => total * 60 + Number(part), 0), title })
    }
    skip(list)
  }
  return chapters.length > 0 ? chapters.sort((a, b) => a.start - b.start) : undefined
}

/** Reads the current child of an item if it gives chapters: Podlove's in place, or Podcasting 2.0's by address. */
export function readChapterField(walker: Walker, item: Draft): boolean {
  if (walker.key === 'psc:chapters') {
    item.chapters = readSimpleChapters(walker) ?? item.chapters
  } else if (walker.key === 'podcast:chapters') {
    item.chaptersUrl ??= walker.resolve(walker.xml.attribute('url') ?? walker.xml.attribute('href'))
    skip(walker)
  } else {
    return false
  }
  return true
}

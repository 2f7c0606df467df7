// Whether two versions are one article. A wrong yes loses an article and a wrong no only doubles one, so
// doubt means no.
import type { Evidence } from './evidence.ts'

const HOUR = 3_600_000
/** What comes round again after this long may be the next day's. */
const NEXT_DAY = 20 * HOUR
const NEXT_WEEK = 6 * 24 * HOUR

export function isSameArticle(e: Evidence): boolean {
  if (e.id === 'same')
    return !hasNewRecording(e) && !recurs(e) && (e.title === 'differs' ? isRetitled(e) : isEdited(e))
  // A show that changes its host changes every address, but no title or date.
  if (e.recording === 'differs' && !(e.title === 'same' && e.date === 'same')) return false
  return isSameRecording(e) || (e.title === 'same' ? isReissued(e) : isReissuedRetitled(e))
}

// The id is the same. Some feeds hand the id of an old article to a new one.

function hasNewRecording(e: Evidence): boolean {
  if (e.recording !== 'differs') return false
  return e.gap >= NEXT_DAY || e.titlesInSeries || (e.title === 'differs' && !e.titlesAlike)
}

/** It left the feed and is back with a new date, under an id that names a place and not an article. */
const recurs = (e: Evidence): boolean =>
  e.wasGone && e.date === 'differs' && (e.common.id || (e.anonymous && e.gap >= NEXT_WEEK))

function isEdited(e: Evidence): boolean {
  if (e.date === 'same') return true
  if (e.link === 'differs') {
    if (e.date === 'unknown') return e.textsAlike || e.textCut
    return e.textsEqual && !e.picturesDiffer && !(e.linksInSeries && e.gap >= NEXT_DAY)
  }
  const vouchedFor = !e.anonymous && e.title === 'same'
  return vouchedFor || e.gap < NEXT_DAY || e.textsAlike || e.textCut
}

function isRetitled(e: Evidence): boolean {
  const titlesAlike = e.titlesAlike && !e.titlesInSeries
  const textsAlike = e.textsAlike && !e.common.html
  if (e.date === 'same') return !e.anonymous || e.sameMoment || titlesAlike || textsAlike
  if (e.link === 'differs')
    return textsAlike && !e.titlesInSeries && !e.picturesDiffer && (titlesAlike || e.textsLong)
  if (e.titleGrew && !e.titlesInSeries && !e.anonymous && !e.common.id && e.gap < NEXT_WEEK) return true
  if (e.date === 'unknown') return titlesAlike || (textsAlike && !e.picturesDiffer)
  return textsAlike && !(e.gap >= NEXT_DAY && (e.titlesInSeries || e.picturesDiffer))
}

// The id is new. Ids change when a site moves, or are made from a headline or a count of edits.

/** A bulletin that always has one title and one file differs from the last in its size. */
const isSameRecording = (e: Evidence): boolean =>
  e.recording === 'same' &&
  (e.date !== 'differs' || (!e.sizesDiffer && !e.common.title && (e.textsAlike || e.gap < NEXT_DAY))) &&
  (e.title === 'same' || (e.titlesAlike && !e.titlesInSeries && e.textsAlike))

function isReissued(e: Evidence): boolean {
  if (e.date === 'same') return e.link !== 'differs' || e.textsAlike || e.sameStem || e.linksShareCode
  if (e.sameStem) return e.gap < (e.textsAlike ? NEXT_WEEK : NEXT_DAY)
  if (e.gap >= NEXT_DAY) return false
  if (e.link === 'same' && e.oneUndated) return true
  return e.textsEqual && !e.picturesDiffer && !e.linksInSeries
}

function isReissuedRetitled(e: Evidence): boolean {
  if (e.gap >= NEXT_WEEK || (e.titlesInSeries && !(e.linksShareCode && e.link === 'differs'))) return false
  const textsAlike = e.textsAlike && !e.common.html
  const samePage = !e.common.url && (e.link === 'same' ? e.sameStem : e.linksShareCode && !e.sameStem)
  if (samePage && (textsAlike || e.titlesAlike)) return true
  if (!e.textsEqual || e.common.html || e.picturesDiffer) return false
  if (e.titlesAlike || e.titleGrew || e.sameMoment || (e.link !== 'differs' && e.date !== 'differs'))
    return true
  return e.textsLong && e.gap < NEXT_DAY
}

/** Of several versions that may be the same article, the one with the most in common is. */
export function closeness(e: Evidence): number {
  const same = [e.id, e.title, e.title, e.link, e.date, e.recording].filter((part) => part === 'same')
  return same.length + Number(e.textsAlike) + Number(e.textsEqual) + Number(!e.wasGone) / 2
}

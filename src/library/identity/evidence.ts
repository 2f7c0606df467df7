import { htmlToLooseText } from '../../feed/text/plain-text.ts'
import type { Body, Row } from '../../model/index.ts'
import type { Fingerprint } from '../../model/index.ts'
import { isSameFile, recordingOf } from './recordings.ts'
import { inSeries, overlap, pairsOf, shareCode, tokensOf } from '../content/likeness.ts'

/** An article as it was or is given. Of one that retention removed, only the fingerprint is left. */
export interface Version {
  fingerprint: Fingerprint & { gone?: boolean }
  row?: Pick<Row, 'title' | 'url'>
  body?: Body
}

export type Field = 'id' | 'url' | 'title' | 'html'

/** It is `unknown` where either lacks that part. */
export type Comparison = 'same' | 'differs' | 'unknown'

export interface Evidence extends Record<'id' | 'link' | 'title' | 'date' | 'recording', Comparison> {
  /** The guids differ in nothing but a fragment. */
  sameStem: boolean
  /** Milliseconds between the dates; 0 where one is missing. */
  gap: number
  /** The same date, with a time of day. */
  sameMoment: boolean
  oneUndated: boolean
  anonymous: boolean
  /** The old one had left the feed. */
  wasGone: boolean
  titlesAlike: boolean
  /** One title has every word of the other. */
  titleGrew: boolean
  titlesInSeries: boolean
  linksInSeries: boolean
  linksShareCode: boolean
  /** One text is the other, edited, cut or added to. */
  textsAlike: boolean
  /** They differ by a few words at most, and not just in their figures. */
  textsEqual: boolean
  /** Both are too long to be alike by chance. */
  textsLong: boolean
  /** One is blank, or a fraction of the other's length. */
  textCut: boolean
  picturesDiffer: boolean
  sizesDiffer: boolean
  /** The feed gives that part to several of its articles, so it tells none of them apart. */
  common: Record<Field, boolean>
}

/** In words. Shorter texts are alike only if they are the same. */
const LONG = 10

const compare = (a: unknown, b: unknown): Comparison => (!a || !b ? 'unknown' : a === b ? 'same' : 'differs')

const words = new WeakMap<Body, string[]>()

function wordsOf(body?: Body): string[] {
  if (body && !words.has(body)) words.set(body, tokensOf(htmlToLooseText(body.html)))
  return body ? words.get(body)! : []
}

const pictureOf = (body?: Body): string | undefined =>
  (/<img\s[^>]*?\bsrc=["']?([^"'\s>]+)/i.exec(body?.html ?? '')?.[1] ?? body?.image)?.replace(
    /^.*\/\/[^/]*/,
    '',
  )

export function weigh(
  old: Version,
  item: Version,
  isCommon: (field: Field, hash: number) => boolean,
): Evidence {
  const [a, b] = [old.fingerprint, item.fingerprint]
  const both = <T>(part: (version: Version) => T): [T, T] => [part(old), part(item)]
  const titles = both(({ row }) => tokensOf(row?.title ?? ''))
  const links = both(({ row }) => row?.url)
  const texts = both(({ body }) => wordsOf(body))
  const files = both(({ body }) => recordingOf(body))
  const [shorter, longer] = texts.map(({ length }) => length).sort((x, y) => x - y) as [number, number]
  const sameText = compare(a.html, b.html) === 'same' || (shorter > 0 && texts[0].join() === texts[1].join())
  const shared = shorter >= LONG && !sameText ? overlap(pairsOf(texts[0]), pairsOf(texts[1])) : undefined
  const common = (field: Field): boolean => isCommon(field, a[field]) || isCommon(field, b[field])
  const date = compare(a.published, b.published)
  return {
    id: compare(a.id, b.id),
    link: compare(a.url, b.url),
    title: compare(a.title, b.title),
    date,
    recording: files[0] && files[1] ? (isSameFile(files[0], files[1]) ? 'same' : 'differs') : 'unknown',
    sameStem: (a.stem ?? a.id) === (b.stem ?? b.id),
    gap: date === 'differs' ? Math.abs(a.published - b.published) : 0,
    sameMoment: date === 'same' && a.published % 3_600_000 !== 0,
    oneUndated: !a.published !== !b.published,
    anonymous: !!(b.anonymous ?? a.anonymous),
    wasGone: !!a.gone,
    titlesAlike: overlap(...titles).ofLonger >= 0.6,
    titleGrew: overlap(...titles).ofShorter === 1,
    titlesInSeries: inSeries(...titles),
    linksInSeries: inSeries(tokensOf(links[0] ?? ''), tokensOf(links[1] ?? '')),
    linksShareCode: shareCode(...links),
    textsAlike: sameText || (shared?.ofShorter ?? 0) >= 0.6,
    textsEqual: sameText || ((shared?.ofLonger ?? 0) >= 0.8 && !inSeries(...texts)),
    textsLong: shorter >= LONG,
    textCut: !a.html || !b.html || (!!old.body && !!item.body && shorter * 3 < longer),
    picturesDiffer: compare(...both(({ body }) => pictureOf(body))) === 'differs',
    sizesDiffer: compare(files[0]?.length, files[1]?.length) === 'differs',
    common: { id: common('id'), url: common('url'), title: common('title'), html: common('html') },
  }
}

import { monthNamed, ZONES } from './names.ts'
import { placeOffset } from './places.ts'

const RFC_822 = /^\w{3}, (\d\d?) ([A-Z][a-z]{2}) (\d{4}) (\d\d):(\d\d):(\d\d) (?:GMT|([+-])(\d\d)(\d\d))$/
const RFC_3339 = /^(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(\.\d+)?(?:Z|([+-])(\d\d):(\d\d))$/
const ENGLISH_MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec'

const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:t?(\d\d)(\d\d)(\d\d)?)?(?!\d)/
const CLOCK = /(?<![\d+])(\d\d?)[:h](\d\d?)(?::(\d\d?)([.,]\d+)?)?(?: ?([ap])\.? ?m\b\.?)?/
const DOTTED_CLOCK = /(?<=\d{4}\D+)(\d\d?)\.(\d\d)(?:\.(\d\d)(\.\d+)?)?(?![\d.])(?: ?([ap])\.?m\b\.?)?/
const HOUR_ONLY = /(?<!\d)(\d\d?)()()() ?([ap])\.?m\b\.?/
const OFFSET = /^\s*(?:gmt|utc?|z)?\s*([+-]) ?(\d\d?):?(\d\d)?(?!\d)/
const LATE_OFFSET = /(?:\s|gmt|utc)([+-])(\d\d):?(\d\d)(?!\d)/
const MAX_LENGTH = 100

const HOUR = 3_600_000
/** No place is further from UTC. */
const MAX_OFFSET = 14 * HOUR

/** The time on the publisher's clock, as if that were UTC, and how far ahead the clock claims to be. */
type Reading = [wallClock: number, offset: number]

type Part = string | number | undefined

/** Midnight UTC of a day, or NaN where the calendar has no such day. */
function dayStart(year: number, month: number, day: number): number {
  if (!(year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)) return NaN
  const time = Date.UTC(year, month - 1, day)
  return day <= 28 || time < Date.UTC(year, month, 1) ? time : NaN
}

function clock(hours: Part, minutes: Part, seconds: Part, fraction = ''): number {
  const h = Number(hours)
  const m = Number(minutes ?? 0)
  const s = Number(seconds ?? 0)
  if (h > 24 || m > 59 || s > 60) return NaN
  return ((h * 60 + m) * 60 + s) * 1000 + (fraction ? Number(fraction.slice(1, 4).padEnd(3, '0')) : 0)
}

function offset(sign: Part, hours: Part, minutes: Part): number {
  return sign ? (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes ?? 0)) : 0
}

function fullYear(digits = ''): number {
  const year = Number(digits)
  return digits.length === 2 ? year + (year < 69 ? 2000 : 1900) : year
}

/** The day that some words and numbers name, in any usual order. */
function readDay(text: string, dayFirst: boolean): number {
  const [a = '', b = '', c] = text.match(/\d+/g) ?? []
  // The last month name counts, since a weekday ("mar" in French and Spanish) comes before it.
  const month = (text.match(/\p{L}{3,}/gu) ?? []).map(monthNamed).findLast(Boolean)
  if (month && b && !(c && /\d[-/.]\d+[-/.]\d/.test(text))) {
    return a.length === 4 ? dayStart(+a, month, +b) : dayStart(fullYear(b), month, +a)
  }
  if (a.length === 4)
    return b || month || text.trim() === a ? dayStart(+a, +(b || month || 1), +(c ?? 1)) : NaN
  const monthFirst = +b > 12 || (+a <= 12 && !dayFirst && text.includes('/'))
  return monthFirst ? dayStart(fullYear(c), +a, +b) : dayStart(fullYear(c), +b, +a)
}

function readLoosely(original: string, dayFirst: boolean): Reading {
  if (/^\d{10}(\d{3})?$/.test(original)) return [Number(original.padEnd(13, '0')), 0]
  const text = original
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|\([^()]*\)/gu, '')
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(COMPACT, (_, y, m, d, h, min, s = '00') => `${y}-${m}-${d} ${h ? `${h}:${min}:${s}` : ''}`)
    .replace(/^(\d{4}-\d\d-\d\d)(?:t(\d\d))?(?=[+-]\d\d:\d\d$|z$)/, (_, day, h = '00') => `${day} ${h}:00`)
  const time = CLOCK.exec(text) ?? DOTTED_CLOCK.exec(text) ?? HOUR_ONLY.exec(text)
  if (!time) return [readDay(text.replace(LATE_OFFSET, ''), dayFirst), 0]

  const [whole, hours, minutes, seconds, fraction, half] = time
  const before = text.slice(0, time.index)
  const rest = text.slice(time.index + whole.length)
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : hours
  const numeric = OFFSET.exec(rest) ?? LATE_OFFSET.exec(rest)
  const named = (rest.match(/\p{L}+/gu) ?? [])
    .map((word) => ZONES.get(word))
    .find((zone) => zone !== undefined)
  const zone = numeric ? offset(numeric[1], numeric[2], numeric[3]) : (named ?? 0) * 60_000
  const day =
    readDay(before, dayFirst) || readDay(`${before} ${rest.replace(numeric?.[0] ?? '', ' ')}`, dayFirst)
  const wallClock = day + clock(hour, minutes, seconds, fraction)
  const place = numeric ? undefined : /[a-z]+(?:\/[a-z_-]+)+/.exec(rest)?.[0]
  return [wallClock, place ? placeOffset(place, wallClock) : zone]
}

function read(text: string, language: string): Reading {
  let m = RFC_822.exec(text)
  const month = m ? ENGLISH_MONTHS.indexOf(m[2]!) : -1
  if (m && month >= 0) {
    return [dayStart(+m[3]!, month / 3 + 1, +m[1]!) + clock(m[4], m[5], m[6]), offset(m[7], m[8], m[9])]
  }
  m = RFC_3339.exec(text)
  if (m) return [dayStart(+m[1]!, +m[2]!, +m[3]!) + clock(m[4], m[5], m[6], m[7]), offset(m[8], m[9], m[10])]
  return text.length > MAX_LENGTH ? [NaN, 0] : readLoosely(text, !/^(en([-_]us)?)?$/i.test(language))
}

export interface FeedDate {
  /** Epoch milliseconds. */
  time: number
  /** With its offset taken at its word, however impossible. Ids are made from this. */
  literal: number
}

export function readDate(text: string, language = ''): FeedDate | undefined {
  const [wallClock, ahead] = read(text.trim(), language)
  const literal = wallClock - ahead
  // Zero is what a generator prints for a post without a date.
  if (Number.isNaN(literal) || literal === 0) return undefined
  return { time: Math.abs(ahead) > MAX_OFFSET ? wallClock : literal, literal }
}

/**
 * Epoch milliseconds, or undefined for what is no date. No zone, or an impossible one, means UTC.
 * The feed's language settles 03/04/2026: month first for American or unstated English, else day first.
 */
export function parseDate(text: string, language = ''): number | undefined {
  return readDate(text, language)?.time
}

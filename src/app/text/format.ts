import { locale } from './language.ts'

const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR

/** Makes a formatter when it is first used: making one is slow, and most are not needed at launch. */
function lazy<T>(make: () => T): () => T {
  let made: T | undefined
  return () => (made ??= make())
}

const dateFormat = (options: Intl.DateTimeFormatOptions): (() => Intl.DateTimeFormat) =>
  lazy(() => new Intl.DateTimeFormat(locale, options))
const unitFormat = (unit: string, unitDisplay: 'narrow' | 'short' | 'long'): (() => Intl.NumberFormat) =>
  lazy(() => new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay, maximumFractionDigits: 1 }))

const numbers = lazy(() => new Intl.NumberFormat(locale, { maximumFractionDigits: 1 }))
const relative = lazy(() => new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }))
const lists = lazy(() => new Intl.ListFormat(locale))
const collator = lazy(() => new Intl.Collator(locale, { numeric: true, sensitivity: 'base' }))
const full = dateFormat({ dateStyle: 'long', timeStyle: 'short' })
const dayAndMonth = dateFormat({ day: 'numeric', month: 'short' })
const weekday = dateFormat({ weekday: 'long', day: 'numeric', month: 'long' })
const longDate = dateFormat({ dateStyle: 'long' })
const withYear = dateFormat({ dateStyle: 'medium' })
// The narrow units of Japanese are English letters.
const ageStyle = locale.startsWith('ja') ? 'short' : 'narrow'
const [minutes, hours, days] = ['minute', 'hour', 'day'].map((unit) => unitFormat(unit, ageStyle))
const sizes = ['kilobyte', 'megabyte', 'gigabyte'].map((unit) => unitFormat(unit, 'short'))

export const formatNumber = (value: number): string => numbers().format(value)

export const formatDate = (time: number): string => full().format(time)

export const formatList = (names: string[]): string => lists().format(names)

export const compareText = (a: string, b: string): number => collator().compare(a, b)

/** As short as a list row needs: "5m", "3h", "2d", then the date. */
export function formatAge(time: number, now: number): string {
  const age = now - time
  if (age < MINUTE) return relative().format(0, 'second')
  if (age < HOUR) return minutes!().format(Math.floor(age / MINUTE))
  if (age < DAY) return hours!().format(Math.floor(age / HOUR))
  if (age < 7 * DAY) return days!().format(Math.floor(age / DAY))
  return (new Date(time).getFullYear() === new Date(now).getFullYear() ? dayAndMonth : withYear)().format(
    time,
  )
}

/** A heading for a day: "Today", "Yesterday", "Monday, 3 March", and the year once it differs. */
export function formatDay(time: number, now: number): string {
  const [day, today] = [new Date(time), new Date(now)]
  const ago = Math.round((today.setHours(0, 0, 0, 0) - day.setHours(0, 0, 0, 0)) / DAY)
  const text =
    ago === 0 || ago === 1
      ? relative().format(-ago, 'day')
      : (day.getFullYear() === today.getFullYear() ? weekday : longDate)().format(day)
  return text.charAt(0).toLocaleUpperCase(locale) + text.slice(1)
}

/** "5 minutes ago", "in 2 hours". */
export function formatRelative(time: number, now: number): string {
  const distance = Math.abs(time - now)
  if (distance < MINUTE) return relative().format(0, 'second')
  if (distance >= 60 * DAY) return withYear().format(time)
  const [unit, size] =
    distance < HOUR
      ? (['minute', MINUTE] as const)
      : distance < DAY
        ? (['hour', HOUR] as const)
        : (['day', DAY] as const)
  return relative().format(Math.round((time - now) / size), unit)
}

export function formatSize(bytes: number): string {
  const step = bytes >= 1e9 ? 2 : bytes >= 1e6 ? 1 : 0
  return sizes[step]!().format(bytes / 1000 ** (step + 1))
}

/** Seconds as a player shows them: "4:05", "1:02:03". */
export function formatClock(total: number): string {
  const [h, m, s] = [total / 3600, (total / 60) % 60, total % 60].map(Math.floor) as [number, number, number]
  const pad = (value: number): string => String(value).padStart(2, '0')
  return h > 0 ? `${h}:${pad(m)}:${pad(s)}` : `${m}:${pad(s)}`
}

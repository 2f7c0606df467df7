const CALENDAR = /^(\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?))?)?$/
const AGO = /^(\d{1,4})([hdwmy])$/

/** When a day, month or year begins on this device, or the moment that was so long ago. */
export function readDate(text: string, now: number): number | undefined {
  const date = new Date(now)
  const typed = text.toLowerCase()
  if (typed === 'today' || typed === 'yesterday') {
    date.setDate(date.getDate() - Number(typed === 'yesterday'))
    return date.setHours(0, 0, 0, 0)
  }
  const [, count, unit] = AGO.exec(typed) ?? []
  if (unit === 'h') return now - Number(count) * 3_600_000
  if (unit === 'd' || unit === 'w')
    return date.setDate(date.getDate() - Number(count) * (unit === 'w' ? 7 : 1))
  if (unit) return date.setMonth(date.getMonth() - Number(count) * (unit === 'y' ? 12 : 1))

  const [, year, month = 1, day = 1] = CALENDAR.exec(typed) ?? []
  const start = new Date(Number(year), Number(month) - 1, Number(day))
  // The 30th of February would roll over into March.
  return start.getMonth() === Number(month) - 1 && start.getDate() === Number(day)
    ? start.getTime()
    : undefined
}

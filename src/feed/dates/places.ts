const formats = new Map<string, Intl.DateTimeFormat>()
let places: Map<string, string> | undefined

function offsetAt(format: Intl.DateTimeFormat, time: number): number {
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(time)) ?? []
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes))
}

/** Milliseconds east of UTC in a zone such as "europe/berlin" at a wall-clock time; 0 for an unknown one. */
export function placeOffset(place: string, wallClock: number): number {
  places ??= new Map(Intl.supportedValuesOf('timeZone').map((name) => [name.toLowerCase(), name]))
  const timeZone = places.get(place)
  if (!timeZone || Number.isNaN(wallClock)) return 0
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  formats.set(timeZone, format)
  return offsetAt(format, wallClock - offsetAt(format, wallClock))
}

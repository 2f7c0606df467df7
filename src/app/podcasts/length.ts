import { locale } from '../text/language.ts'

const formats: Record<string, Intl.NumberFormat> = {}

const inUnit = (unit: string, count: number): string =>
  (formats[unit] ??= new Intl.NumberFormat(locale, { style: 'unit', unit })).format(count)

/** Seconds as "42 min" or "1 hr 5 min", which cannot be taken for an age such as "42m". */
export function formatLength(seconds: number): string {
  const total = Math.max(1, Math.round(seconds / 60))
  const [hours, minutes] = [Math.floor(total / 60), total % 60]
  return [hours && inUnit('hour', hours), minutes && inUnit('minute', minutes)].filter(Boolean).join(' ')
}

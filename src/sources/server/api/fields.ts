// A server's reply is checked like a publisher's: no field is trusted to have the documented type.

export const textOf = (value: unknown): string => (typeof value === 'string' ? value : '')

export const listOf = <T>(value: T[] | null | undefined): T[] =>
  Array.isArray(value) ? value.filter((each) => each !== null) : []

export function webAddress(value: unknown): string | undefined {
  const text = textOf(value).trim()
  if (!/^https?:\/\//i.test(text)) return undefined
  try {
    return new URL(text).href
  } catch {
    return undefined
  }
}

const LATEST_TIME = 8.64e15

export const timeOf = (ms: number): number | undefined => (ms > 0 && ms <= LATEST_TIME ? ms : undefined)

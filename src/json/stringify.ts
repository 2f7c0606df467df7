import { descend } from './depth.ts'
import type { JsonRecord } from './record.ts'

export interface StringifyOptions {
  /** Written once per level at the start of each line. Without it the text is one line. */
  indent?: string
  /** Orders keys by UTF-16 code unit, so that equal values give equal text. */
  sortKeys?: boolean
}

/** `JSON.stringify` silently cuts a longer indent. */
const LONGEST_NATIVE_INDENT = 10

/** Writes JSON. Throws a RangeError for a value that is circular or nested too deeply for `parse`. */
export function stringify(value: unknown, { indent = '', sortKeys = false }: StringifyOptions = {}): string {
  const native = !sortKeys && indent.length <= LONGEST_NATIVE_INDENT && isOrdinary(value, 0)
  return (native ? JSON.stringify(value, null, indent) : writeAll(value, indent, sortKeys)) ?? 'null'
}

/** Whether the native writer loses nothing. Looking first is much cheaper than giving it a replacer. */
function isOrdinary(value: unknown, depth: number): boolean {
  if (typeof value === 'number') return value !== Infinity && value !== -Infinity && !Object.is(value, -0)
  if (typeof value !== 'object' || value === null) return true
  if (hasToJson(value)) return value instanceof Date
  const inner = descend(depth)
  // With `for … in`, V8 compiled this function anew hundreds of times in one large refresh.
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value)
  for (let i = 0; i < parts.length; i++) if (!isOrdinary(parts[i], inner)) return false
  return true
}

function hasToJson(value: unknown): value is { toJSON(key: string): unknown } {
  return typeof (value as JsonRecord | null | undefined)?.toJSON === 'function'
}

function writeAll(root: unknown, indent: string, sortKeys: boolean): string | undefined {
  const colon = indent ? ': ' : ':'

  function write(given: unknown, name: string, depth: number, margin: string): string | undefined {
    const value = hasToJson(given) ? given.toJSON(name) : given
    if (typeof value === 'number') return writeNumber(value)
    if (typeof value !== 'object' || value === null) return JSON.stringify(value)
    const inner = descend(depth)
    const innerMargin = margin + indent
    let body = ''
    if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) {
        body += (i ? ',' : '') + innerMargin + (write(value[i], String(i), inner, innerMargin) ?? 'null')
      }
      return body ? `[${body}${margin}]` : '[]'
    }
    const keys = Object.keys(value)
    for (const key of sortKeys ? keys.sort() : keys) {
      const text = write((value as JsonRecord)[key], key, inner, innerMargin)
      if (text !== undefined) body += (body ? ',' : '') + innerMargin + JSON.stringify(key) + colon + text
    }
    return body ? `{${body}${margin}}` : '{}'
  }

  return write(root, '', 0, indent ? '\n' : '')
}

function writeNumber(value: number): string {
  // Valid JSON that overflows a double, so any reader gets the infinity back.
  if (value === Infinity) return '1e99999'
  if (value === -Infinity) return '-1e99999'
  return Object.is(value, -0) ? '-0' : JSON.stringify(value)
}

import { fromBase64, toBase64 } from './base64.ts'
import { descend } from './depth.ts'
import { put, type JsonRecord } from './record.ts'

const TAG = '$type'
const SPECIAL_NUMBERS: unknown[] = ['NaN', 'Infinity', '-Infinity', '-0']

/** Turns a value into plain JSON data, with a tagged object for each thing that JSON has no form for. */
export function fromNative(value: unknown): unknown {
  return encode(value, 0)
}

/** Undoes `fromNative`. A tag that is unknown or malformed stays plain data. */
export function toNative(data: unknown): unknown {
  return decode(data, 0)
}

/** `depth` counts the levels of the output, so that whatever this returns can be written and read again. */
function encode(value: unknown, depth: number): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value
  if (Number.isFinite(value) && !Object.is(value, -0)) return value
  const inner = descend(depth)
  if (value === undefined) return tagged('undefined', null)
  if (typeof value === 'number') return tagged('Number', value === 0 ? '-0' : String(value))
  if (typeof value !== 'object') throw new TypeError(`A ${typeof value} cannot be carried in JSON`)
  if (Array.isArray(value)) return Array.from(value, (item) => encode(item, inner))

  // Unlike instanceof, this also knows values made in another realm.
  const type = Object.prototype.toString.call(value).slice('[object '.length, -1)
  switch (type) {
    case 'Date':
      return tagged(type, (value as Date).toJSON())
    case 'Map':
    case 'Set':
      return tagged(type, encode([...(value as Iterable<unknown>)], inner))
    case 'Uint8Array':
      return tagged(type, toBase64(value as Uint8Array))
    case 'ArrayBuffer':
      return tagged(type, toBase64(new Uint8Array(value as ArrayBuffer)))
    case 'Object':
      break
    default:
      throw new TypeError(`A value of type ${type} cannot be carried in JSON`)
  }

  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  // Data that looks like a tag is wrapped, or a feed could choose what it is revived as.
  if (Object.hasOwn(value, TAG)) return tagged(type, encode(entries, inner))
  const record: JsonRecord = {}
  for (const [key, item] of entries) put(record, key, encode(item, inner))
  return record
}

function tagged(type: string, value: unknown): JsonRecord {
  return { [TAG]: type, value }
}

function decode(data: unknown, depth: number): unknown {
  if (typeof data !== 'object' || data === null) return data
  const inner = descend(depth)
  if (Array.isArray(data)) return data.map((item) => decode(item, inner))
  const record: JsonRecord = {}
  const entries = Object.entries(data)
  for (const [key, item] of entries) put(record, key, decode(item, inner))
  return entries.length === 2 && Object.hasOwn(record, TAG) ? revive(record) : record
}

function revive(record: JsonRecord): unknown {
  const { value } = record
  switch (record[TAG]) {
    case 'undefined':
      return value === null ? undefined : record
    case 'Number':
      return SPECIAL_NUMBERS.includes(value) ? Number(value) : record
    case 'Date':
      return typeof value === 'string' || value === null ? new Date(value ?? NaN) : record
    case 'Set':
      return Array.isArray(value) ? new Set(value) : record
    case 'Map':
      return isPairs(value) ? new Map(value) : record
    case 'Object':
      return isPairs(value) && value.every(([key]) => typeof key === 'string')
        ? Object.fromEntries(value)
        : record
    case 'Uint8Array':
      return (typeof value === 'string' && fromBase64(value)) || record
    case 'ArrayBuffer':
      return (typeof value === 'string' && fromBase64(value)?.buffer) || record
    default:
      return record
  }
}

function isPairs(value: unknown): value is [unknown, unknown][] {
  return Array.isArray(value) && value.every((pair) => Array.isArray(pair) && pair.length === 2)
}

import { MAX_DEPTH } from './depth.ts'
import { ReadError, Reader } from './reader.ts'
import type { JsonRecord } from './record.ts'

export interface ParseError {
  message: string
  /** Counted from 1. */
  line: number
}

export type ParseResult = { ok: true; value: unknown } | { ok: false; error: ParseError }

/** Reads JSON, forgiving the usual slips. Never throws. */
export function parse(text: string): ParseResult {
  const body = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text
  try {
    const value: unknown = JSON.parse(body)
    if (readerWouldAccept(value, 0)) return { ok: true, value }
  } catch {
    // The reader below either forgives the fault or says where it is.
  }
  try {
    return { ok: true, value: new Reader(body).document() }
  } catch (error) {
    if (!(error instanceof ReadError)) throw error
    return { ok: false, error: { message: error.message, line: lineAt(body, error.offset) } }
  }
}

/** The value, or null where `parse` gives an error. */
export function parseOrNull(text: string): unknown {
  const result = parse(text)
  return result.ok ? result.value : null
}

/** The native parser lets through two things that the reader does not: any depth, and lone surrogates. */
function readerWouldAccept(value: unknown, depth: number): boolean {
  if (typeof value === 'string') return value.isWellFormed()
  if (typeof value !== 'object' || value === null) return true
  if (depth >= MAX_DEPTH) return false
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) if (!readerWouldAccept(value[i], depth + 1)) return false
  } else {
    for (const key in value) {
      if (!key.isWellFormed() || !readerWouldAccept((value as JsonRecord)[key], depth + 1)) return false
    }
  }
  return true
}

function lineAt(text: string, offset: number): number {
  let line = 1
  for (let i = 0; i < offset; i++) {
    if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) line++
  }
  return line
}

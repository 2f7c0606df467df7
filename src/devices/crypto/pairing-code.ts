// A pairing code is "TIDINGS", the version and a hyphen, then in base 32: the payload's length (2 bytes), the start of
// its SHA-256 (4 bytes) and the payload, which is the key followed by the store's settings as a JSON array.
import { DevicesError } from '../errors/index.ts'
import type { StoreSettings } from '../stores/index.ts'
import { fromBase32, toBase32 } from './base32.ts'
import { KEY_BYTES, subtle } from './key.ts'

export interface Pairing {
  store: StoreSettings
  key: string
}

const VERSION = 1
const PAYLOAD_AT = 6
/** No code is nearly this long, but a paste can be. */
const LONGEST_TEXT = 100_000

async function checksumOf(payload: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  return new Uint8Array(await subtle().digest('SHA-256', payload), 0, 4)
}

export async function writePairingCode({ store, key }: Pairing): Promise<string> {
  const { kind, address, user, secret, region } = store
  const settings = JSON.stringify([kind, address, user, secret, ...(region ? [region] : [])])
  const payload = Uint8Array.of(...fromBase32(key), ...new TextEncoder().encode(settings))
  const length = [payload.length >> 8, payload.length & 255]
  return `TIDINGS${VERSION}-${toBase32(Uint8Array.of(...length, ...(await checksumOf(payload)), ...payload))}`
}

/** Finds the code in pasted text, whatever stands around it and however its lines were broken. */
export async function readPairingCode(text: string): Promise<Pairing> {
  const joined = text
    .slice(0, LONGEST_TEXT)
    .normalize('NFKC')
    .replace(/[\s>\p{Cf}]/gu, '')
    .toUpperCase()
  // The text before the code may hold a date or a file's name, as in "Tidings 2026-01-31".
  const start = /TIDINGS(\d{1,2})\p{Pd}/u.exec(joined)
  if (!start) throw new DevicesError('not-a-code')
  if (Number(start[1]) > VERSION) throw new DevicesError('newer-code')
  const bytes = fromBase32(joined.slice(start.index + start[0].length))
  const length = (bytes[0] ?? 0) * 256 + (bytes[1] ?? 0)
  const payload = bytes.subarray(PAYLOAD_AT, PAYLOAD_AT + length)
  const intact =
    payload.length === length && (await checksumOf(payload)).join() === bytes.subarray(2, PAYLOAD_AT).join()
  const store = intact && settingsIn(new TextDecoder().decode(payload.subarray(KEY_BYTES)))
  if (!store) throw new DevicesError('damaged-code')
  return { store, key: toBase32(payload.subarray(0, KEY_BYTES)) }
}

function settingsIn(json: string): StoreSettings | undefined {
  try {
    const [kind, address, user, secret, region = ''] = JSON.parse(json)
    if (!['s3', 'webdav'].includes(kind)) return undefined
    if ([address, user, secret, region].some((field) => typeof field !== 'string')) return undefined
    return { kind, address, user, secret, ...(region && { region }) }
  } catch {
    return undefined
  }
}

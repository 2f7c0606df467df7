import { DevicesError } from '../errors/index.ts'
import { fromBase32, toBase32 } from './base32.ts'

export const KEY_BYTES = 32
export const KEY_ID_BYTES = 5

export interface Key {
  /** Eight letters and digits, in lower case, that tell nothing of the key. Safe in a file's name. */
  id: string
  cipher: CryptoKey
}

/** Browsers have it only for a page on https or localhost. */
export function subtle(): SubtleCrypto {
  if (!crypto.subtle) throw new DevicesError('insecure-page')
  return crypto.subtle
}

/** A new key, as the text that is stored and goes in a pairing code. */
export const makeKey = (): string => toBase32(crypto.getRandomValues(new Uint8Array(KEY_BYTES)))

const purpose = (info: string): HkdfParams => ({
  name: 'HKDF',
  hash: 'SHA-256',
  salt: new Uint8Array(),
  info: new TextEncoder().encode(info),
})

export async function importKey(text: string): Promise<Key> {
  const bytes = fromBase32(text)
  if (bytes.length !== KEY_BYTES) throw new RangeError('Not a key')
  const secret = await subtle().importKey('raw', bytes, 'HKDF', false, ['deriveBits', 'deriveKey'])
  const id = await subtle().deriveBits(purpose('tidings key id'), secret, KEY_ID_BYTES * 8)
  const aes = { name: 'AES-GCM', length: 256 }
  return {
    id: toBase32(new Uint8Array(id)).toLowerCase(),
    cipher: await subtle().deriveKey(purpose('tidings files'), secret, aes, false, ['encrypt', 'decrypt']),
  }
}

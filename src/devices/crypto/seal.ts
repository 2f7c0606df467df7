// A sealed file is "TDNG", a byte for the version, the key's id, a random nonce, and then the gzip of its content
// under AES-256-GCM. The first three and the file's name are the associated data, so a file cannot pass for another.
import { DevicesError } from '../errors/index.ts'
import { fromBase32, toBase32 } from './base32.ts'
import { KEY_ID_BYTES, subtle, type Key } from './key.ts'

type Bytes = Uint8Array<ArrayBuffer>

const utf8 = new TextEncoder()
const MAGIC = utf8.encode('TDNG')
const VERSION = 1
const HEADER_BYTES = MAGIC.length + 1 + KEY_ID_BYTES
const NONCE_BYTES = 12
const BODY_AT = HEADER_BYTES + NONCE_BYTES

const headerFor = (key: Key): number[] => [...MAGIC, VERSION, ...fromBase32(key.id.toUpperCase())]

const parameters = (key: Key, name: string, iv: Bytes): AesGcmParams => ({
  name: 'AES-GCM',
  iv,
  additionalData: Uint8Array.of(...headerFor(key), ...utf8.encode(name)),
})

const through = (transform: GenericTransformStream, content: BodyInit): Promise<ArrayBuffer> =>
  new Response(new Response(content).body!.pipeThrough(transform)).arrayBuffer()

export async function seal(key: Key, name: string, content: Bytes | string): Promise<Bytes> {
  const nonce = crypto.getRandomValues(new Uint8Array(NONCE_BYTES))
  const packed = await through(new CompressionStream('gzip'), content)
  const body = await subtle().encrypt(parameters(key, name, nonce), key.cipher, packed)
  const file = new Uint8Array(BODY_AT + body.byteLength)
  file.set([...headerFor(key), ...nonce])
  file.set(new Uint8Array(body), BODY_AT)
  return file
}

export async function unseal(key: Key, name: string, file: Bytes): Promise<Bytes> {
  const packed = await subtle()
    .decrypt(parameters(key, name, file.subarray(HEADER_BYTES, BODY_AT)), key.cipher, file.subarray(BODY_AT))
    .catch(() => undefined)
  if (!packed) throw whyUnreadable(key, name, file)
  // The body opened under the header that it should have, so another header is damage and not a newer version.
  if (headerFor(key).some((byte, at) => file[at] !== byte)) throw new DevicesError('damaged-file', { name })
  return new Uint8Array(await through(new DecompressionStream('gzip'), packed))
}

export const unsealText = async (key: Key, name: string, file: Bytes): Promise<string> =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(await unseal(key, name, file))

function whyUnreadable(key: Key, name: string, file: Bytes): DevicesError {
  if (file.subarray(0, MAGIC.length).some((byte, at) => byte !== MAGIC[at]))
    return new DevicesError('foreign-file', { name })
  const version = file[MAGIC.length] ?? VERSION
  if (version > VERSION) return new DevicesError('newer-file', { name, version })
  const keyId = toBase32(file.subarray(MAGIC.length + 1, HEADER_BYTES)).toLowerCase()
  return file.length >= BODY_AT && keyId !== key.id
    ? new DevicesError('wrong-key', { name, keyId })
    : new DevicesError('damaged-file', { name })
}

import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  importKey,
  makeKey,
  readPairingCode,
  seal,
  unseal,
  unsealText,
  writePairingCode,
} from '../../src/devices/crypto/index.ts'

const key = await importKey(makeKey())
const outcome = (promise) =>
  promise.then(
    () => 'opened',
    ({ kind }) => kind,
  )

describe('a sealed file', () => {
  it('gives back any bytes and any text', async () => {
    const holds = async (content, text, name) => {
      expect(await unseal(key, name, await seal(key, name, content))).toEqual(content)
      expect(await unsealText(key, name, await seal(key, name, text))).toBe(text)
    }
    const property = fc.asyncProperty(fc.uint8Array(), fc.string({ unit: 'binary' }), fc.string(), holds)
    await fc.assert(property, { seed: 1, numRuns: 30 })
  })

  it('is compressed, and never the same twice', async () => {
    const [one, other] = await Promise.all([1, 2].map(() => seal(key, 'a', 'headline '.repeat(10_000))))
    expect(one.length).toBeLessThan(500)
    expect(one.subarray(22, 40)).not.toEqual(other.subarray(22, 40))
  })

  it('is damaged if any byte changes, if it is cut anywhere, or under another name', async () => {
    const file = await seal(key, 'a', 'starred')
    const spoiled = [...file.keys()].flatMap((at) => [file.with(at, file[at] ^ 2), file.slice(0, at)])
    const outcomes = await Promise.all(spoiled.map((each) => outcome(unseal(key, 'a', each))))
    expect(new Set(outcomes)).toEqual(new Set(['damaged-file']))
    expect(await outcome(unseal(key, 'b', file))).toBe('damaged-file')
  })

  it('is told from a foreign file, a newer one, and one under another key', async () => {
    const text = (words) => new TextEncoder().encode(words)
    expect(await outcome(unseal(key, 'a', text('<html>')))).toBe('foreign-file')
    expect(await outcome(unseal(key, 'a', text('TDNG\x02 and whatever follows in that version')))).toBe(
      'newer-file',
    )
    const other = await importKey(makeKey())
    await expect(unseal(key, 'a', await seal(other, 'a', ''))).rejects.toMatchObject({
      code: 'devices.wrong-key',
      values: { keyId: other.id },
    })
  })
})

describe('a pairing code', async () => {
  const store = {
    kind: 's3',
    address: `https://${'0f'.repeat(16)}.r2.cloudflarestorage.com/tidings/`,
    user: 'ab'.repeat(16),
    secret: 'cd'.repeat(32),
  }
  const pairing = { store, key: makeKey() }
  const code = await writePairingCode(pairing)

  it('fits the 395 alphanumeric characters of a QR code of version 10', () => {
    expect(code).toMatch(/^[A-Z\d-]{100,395}$/)
  })

  it('carries any settings', async () => {
    const odd = { ...pairing, store: { ...store, kind: 'webdav', secret: ' "пароль"\n', region: 'garage' } }
    expect(await readPairingCode(await writePairingCode(odd))).toEqual(odd)
  })

  it.each([
    ['broken into lines', code.replace(/.{7}/g, '$&\r\n ')],
    ['quoted in a mail', code.replace(/.{60}/g, '> $&\n')],
    [
      'in lower case, with invisible characters',
      `\ufeff${code.toLowerCase().replace(/.{40}/g, '$&\u200b\u00ad')}`,
    ],
    ['among other words', `Tidings 2026-01-31: “${code}”\nSent from my phone`],
  ])('is read when %s', async (_, text) => expect(await readPairingCode(text)).toEqual(pairing))

  it('is refused when cut or mistyped anywhere', async () => {
    // The last letter may hold bits that are only padding.
    const places = [...Array(code.length - 1).keys()].slice(9)
    const mistyped = (at) => code.slice(0, at) + (code[at] === 'A' ? 'B' : 'A') + code.slice(at + 1)
    const spoiled = places.flatMap((at) => [code.slice(0, at), mistyped(at)])
    const outcomes = await Promise.all(spoiled.map((text) => outcome(readPairingCode(text))))
    expect(new Set(outcomes)).toEqual(new Set(['damaged-code']))
  })

  it('is told from other text and from a newer code', async () => {
    expect(await outcome(readPairingCode('https://example.test/'))).toBe('not-a-code')
    expect(await outcome(readPairingCode(code.replace('S1-', 'S2-')))).toBe('newer-code')
  })
})

// These two were written by version 1, and are never edited.
it('opens a file and a code of version 1', async () => {
  const { store, key } = await readPairingCode(
    'TIDINGS1-ABFQM2KOHARK3HRNLBAISLONM7ZFWA4IQGGZQYGMQNXP4VTDOXFVPICVXLRUOWZCOMZSELBCNB2HI4DTHIXS64ZOORSXG5BPMIXSELBCOURCYITTEIWCEZ3BOJQWOZJCLU',
  )
  expect(store).toEqual({
    kind: 's3',
    address: 'https://s.test/b/',
    user: 'u',
    secret: 's',
    region: 'garage',
  })
  const file = Buffer.from(
    'VERORwGt1a9kb8die8uy03+lvwLZi5CqdD8yIYSsc4acmxdJ1NDKzBcPkdreCnupT/XvdHM4eFzA7+kBowakXw4=',
    'base64',
  )
  expect(await unsealText(await importKey(key), 'first', file)).toBe('Grüße')
})

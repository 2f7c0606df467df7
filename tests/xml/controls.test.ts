import { expect, it } from 'vitest'
import { mayHaveControls } from '../../src/xml/controls.ts'

it('finds a forbidden byte, and no other, wherever it lies and whatever is beside it', () => {
  const forbidden = (byte) => byte < 32 && ![9, 10, 13].includes(byte)
  const wrong = []
  for (const filler of [0x0a, 0x20, 0x61, 0x80, 0xff]) {
    for (let offset = 0; offset < 4; offset++) {
      for (let at = 0; at < 17; at++) {
        for (let byte = 0; byte < 256; byte++) {
          const bytes = new Uint8Array(offset + 17).subarray(offset).fill(filler)
          bytes[at] = byte
          if (mayHaveControls(bytes) !== forbidden(byte)) wrong.push({ filler, offset, at, byte })
        }
      }
    }
  }
  expect(wrong).toEqual([])
})

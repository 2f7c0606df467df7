import { expect, it } from 'vitest'
import { mediaTypeOf } from '../../src/app/podcasts/media-type.ts'

it.each([
  ['application/octet-stream', 'ID3\x04', 'audio/mpeg'],
  ['', '\xff\xfb\x90', 'audio/mpeg'],
  ['binary/octet-stream', '\0\0\0\nftypM4A ', 'audio/mp4'],
  ['audio/x-m4a', 'ID3', 'audio/x-m4a'],
  ['application/pdf', '%PDF', 'application/pdf'],
])('takes a file of type "%s" that begins %j for %s', (declared, start, type) =>
  expect(mediaTypeOf(declared, Buffer.from(start, 'latin1'))).toBe(type),
)

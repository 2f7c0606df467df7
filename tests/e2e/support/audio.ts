/** Silence, as 8-bit mono WAV. */
export function wav(seconds, rate = 8000) {
  const length = rate * seconds
  const numbers = (Type, ...values) => Buffer.from(Type.from(values).buffer)
  const head = [
    'RIFF',
    numbers(Uint32Array, 36 + length),
    'WAVEfmt ',
    numbers(Uint32Array, 16),
    numbers(Uint16Array, 1, 1),
    numbers(Uint32Array, rate, rate),
    numbers(Uint16Array, 1, 8),
    'data',
    numbers(Uint32Array, length),
  ]
  return Buffer.concat([...head.map((part) => Buffer.from(part)), Buffer.alloc(length, 128)])
}

/** Silence, as MPEG-1 Layer III at 32 kbit/s and 32 kHz in mono: each frame is a header and zeros, and lasts 36 ms. */
export function mp3(seconds) {
  const frame = Buffer.concat([Buffer.from([0xff, 0xfb, 0x18, 0xc0]), Buffer.alloc(140)])
  return Buffer.concat(Array(Math.round(seconds / 0.036)).fill(frame))
}

/** Serves an episode, in the format that its name says, and gives the enclosure for a feed. */
export function serveEpisode(publisher, place, options = {}) {
  const isMp3 = place.endsWith('.mp3')
  const format = isMp3 ? 'audio/mpeg' : 'audio/wav'
  const { cors = true, type = format, ranges = true, rate, served = format, stalls, seconds = 120 } = options
  const bytes = isMp3 ? mp3(seconds) : wav(seconds, rate)
  const url = publisher.serve(place, {
    cors,
    handle({ headers }, response) {
      const asked = ranges && headers.range
      const from = Number(/bytes=(\d+)/.exec(asked)?.[1] ?? 0)
      const range = asked && { 'Content-Range': `bytes ${from}-${bytes.length - 1}/${bytes.length}` }
      response.writeHead(range ? 206 : 200, {
        'Content-Type': served,
        'Content-Length': bytes.length - from,
        'Cache-Control': 'no-store',
        ...range,
      })
      if (stalls) response.write(bytes.subarray(from, -1000))
      else response.end(bytes.subarray(from))
    },
  })
  return `<enclosure url="${url}" type="${type}"/>`
}

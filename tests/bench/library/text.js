const SYLLABLES =
  'ba be bi bo ca ce co cu da de di do el en er es fa fi fo ga ge ha he hi in is ka ki la le li lo ma me mi mo na ne ni no on or pa pe pi po ra re ri ro sa se si so st ta te ti to tr un va ve vi wa wi'.split(
    ' ',
  )
const WORDS = 60_000

/** A seeded generator of numbers from 0 up to 1. */
export function randomFrom(seed) {
  let state = seed
  return () => {
    state = (state + 0x6d2b79f5) | 0
    const mixed = Math.imul(state ^ (state >>> 15), state | 1)
    return (Math.imul(mixed ^ (mixed >>> 13), 0x85ebca6b) >>> 0) / 2 ** 32
  }
}

/** Made-up words, commonest first; the common ones are short, and one in fifty has an accent. */
export const VOCABULARY = (() => {
  const random = randomFrom(1)
  const words = new Set()
  while (words.size < WORDS) {
    const length = words.size < 30 ? 1 : words.size < 800 ? 2 : 3 + Math.floor(random() * 3)
    const word = Array.from({ length }, () => SYLLABLES[Math.floor(random() * SYLLABLES.length)]).join('')
    words.add(random() < 0.02 ? word.replace('e', 'é') : word)
  }
  return [...words]
})()

/** Words as often as Zipf's law has them in real prose. */
export function words(random, count) {
  return Array.from({ length: count }, () => VOCABULARY[Math.floor(WORDS ** random()) - 1]).join(' ')
}

/** About 2 KB of HTML. */
export function articleHtml(random) {
  const paragraph = () =>
    `<p>${words(random, 25 + Math.floor(random() * 40))}, <a href="/${words(random, 1)}">${words(random, 3)}</a>. “${words(random, 20)}.”</p>`
  return Array.from({ length: 3 + Math.floor(random() * 3) }, paragraph).join('\n')
}

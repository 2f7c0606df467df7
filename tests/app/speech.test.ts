import { expect, it } from 'vitest'
import { scriptOf } from '../../src/app/podcasts/speech/script.ts'
import { languageToSpeak } from '../../src/app/podcasts/speech/voices.ts'

it.each([
  ['Die Ebbe kommt', 'de-AT', 'en', 'de-AT'],
  ['Прилив начинается', 'en-US', 'en', 'ru'],
  ['Приплив починається', undefined, 'uk', 'uk'],
  ['潮が満ちてきました', undefined, 'en', 'ja'],
  ['The tide turns', undefined, 'ja', 'en'],
  ['La marée monte', undefined, 'fr', 'fr'],
])('speaks “%s”, declared as %s, to a reader of %s in %s', (text, declared, own, language) => {
  expect(languageToSpeak(text, declared, own)).toBe(language)
})

it.each(['word '.repeat(200), '潮'.repeat(500)])(
  'cuts a long sentence into short utterances, and loses nothing',
  (text) => {
    const lines = scriptOf('', { html: `<p>${text}</p>`, baseUrl: '' }).lines.map((line) => line.text)
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(180)
    expect(lines.join(text.includes(' ') ? ' ' : '')).toBe(text.trim())
  },
)

import { afterEach, describe, expect, it } from 'vitest'
import { translationOffer } from '../../src/app/reading/translator.ts'
import { addTranslations, removeTranslations } from '../../src/article/translate.ts'
import { chooseLanguage, directionOf, localeFile, localeFor } from '../../src/messages/languages.ts'
import { keyOf } from '../../src/ui/controls/keyboard.ts'

const OFFERED = ['ar', 'de', 'en', 'pt-BR', 'zh-Hans']

it.each([
  [['de-CH', 'en'], 'de', 'de-CH'],
  [['pt-PT', 'en'], 'pt-BR', 'pt-PT'],
  [['zh-CN'], 'zh-Hans', 'zh-CN'],
  [['zh-TW'], 'zh-Hans', 'zh-Hans'],
  [['nl', 'en-GB', 'de'], 'en', 'en-GB'],
  [['nl-NL'], 'en', 'en'],
  [['en-US@posix'], 'en', 'en'],
  [[], 'en', 'en'],
])('a browser that wants %j gets %s, with the dates of %s', (wanted, language, locale) => {
  expect(chooseLanguage(wanted, OFFERED)).toBe(language)
  expect(localeFor(language, wanted)).toBe(locale)
})

it('knows each language’s direction and its folder in the extension', () => {
  expect(OFFERED.filter((language) => directionOf(language) === 'rtl')).toEqual(['ar'])
  expect(OFFERED.map((language) => localeFile(language).split('/')[1])).toEqual([
    'ar',
    'de',
    'en',
    'pt_BR',
    'zh_CN',
  ])
})

describe('a shortcut’s key', () => {
  afterEach(() => document.documentElement.removeAttribute('dir'))

  it.each([
    ['Russian', 'о', 'KeyJ', false, 'j'],
    ['Russian', 'О', 'KeyJ', true, 'J'],
    ['Russian', '?', 'Digit7', true, '?'],
    ['Arabic', 'لا', 'KeyB', false, 'b'],
    ['Arabic', '؟', 'Slash', true, '?'],
    ['Arabic', 'ظ', 'Slash', false, '/'],
    ['Dvorak', 'j', 'KeyC', false, 'j'],
    ['Turkish', 'ı', 'KeyI', false, 'ı'],
  ])('on a %s keyboard, %s', (_, key, code, shiftKey, expected) => {
    expect(keyOf({ key, code, shiftKey })).toBe(expected)
  })

  it('has its arrows mirrored with the layout', () => {
    document.dir = 'rtl'
    expect(['ArrowLeft', 'ArrowUp'].map((key) => keyOf({ key }))).toEqual(['ArrowRight', 'ArrowUp'])
  })
})

describe('translating a story', () => {
  const browser = (Translator) => ({ Translator, localStorage, navigator: { languages: ['nl-BE'] } })
  const able = browser({ availability: async () => 'downloadable' })

  it('is offered only for another language that the browser can translate', async () => {
    const offer = (window, language) => translationOffer(window, { language, sample: 'Ebbe' })
    expect(await offer(able, 'de_DE')).toEqual({ sourceLanguage: 'de-DE', targetLanguage: 'nl-BE' })
    for (const language of ['nl', undefined, 'no such tag'])
      expect(await offer(able, language)).toBeUndefined()
    expect(await offer(browser({ availability: async () => 'unavailable' }), 'de')).toBeUndefined()
    expect(await offer(browser(), 'de')).toBeUndefined()
  })

  it('sends whole sentences and no code, adds only text, and can be taken away', async () => {
    const root = document.createElement('div')
    const html =
      '<p>Die <a href="/">Flut</a> kommt.</p><pre>let a</pre><ul><li>Eins<ul><li>Zwei</li></ul></li></ul><p>1</p>'
    root.innerHTML = html
    await addTranslations(root, 'en', async (text) => `<b>${text}</b>`)
    expect([...root.querySelectorAll('.translation')].map((part) => part.textContent)).toEqual([
      '<b>Die Flut kommt.</b>',
      '<b>Eins</b>',
      '<b>Zwei</b>',
    ])
    expect(root.querySelector('b')).toBeNull()
    removeTranslations(root)
    expect(root.innerHTML).toBe(html)
  })
})

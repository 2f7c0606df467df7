import { describe, expect, it } from 'vitest'
import { decodeBytes, decodeText } from '../../src/xml/index.ts'
import { encode } from './documents.ts'

const RUSSIAN = 'Новости нашей гавани за неделю'
const SAMPLES = {
  'windows-1250': 'Příliš žluťoučký kůň úpěl',
  'iso-8859-2': 'Zażółć gęślą jaźń',
  'windows-1251': RUSSIAN,
  'koi8-r': RUSSIAN,
  ibm866: RUSSIAN,
  'iso-8859-5': RUSSIAN,
  'iso-8859-7': 'Νέα από το λιμάνι',
  'windows-1254': 'Limanın ışığı',
  'windows-1255': 'חדשות הנמל',
  'windows-1256': 'أخبار الميناء',
  'windows-1257': 'Uosto žinių ąžuolas',
  'windows-874': 'ข่าวท่าเรือ',
  'iso-8859-15': 'Un cœur à 5 €',
  macintosh: 'Café près du quai',
  shift_jis: '港のニュースです',
  'euc-jp': '港のニュースです',
  'euc-kr': '항구의 새로운 소식',
  gbk: '今天的港口新闻和天气预报',
  big5: '今天的港口新聞',
}
const declared = (label, text) => `<?xml version="1.0" encoding="${label}"?><t>${text}</t>`
const latin1 = (text) => Buffer.from(text, 'latin1')

describe('labels', () => {
  it.each(Object.entries(SAMPLES))('reads %s from the declaration or the header', (encoding, text) => {
    expect(decodeText(encode(declared(encoding, text), encoding))).toContain(text)
    expect(decodeText(encode(text, encoding), `text/xml; Charset="${encoding}"`)).toBe(text)
  })

  it.each(['utf-8', 'utf-16le', 'utf-16be'])(
    'reads %s with or without a mark, whatever the labels say',
    (encoding) => {
      const text = declared('koi8-r', 'é港😀')
      for (const mark of ['', '\ufeff'])
        expect(decodeText(encode(mark + text, encoding), 'a/b;charset=gbk')).toBe(text)
    },
  )

  it('reads UTF-32', () => {
    expect(decodeText(new Uint8Array(Uint32Array.of(0xfeff, 0x3c, 0x1f600).buffer))).toBe('<😀')
  })

  it('reads Latin-1 as windows-1252, as browsers do', () => {
    expect(decodeText(latin1(declared('ISO-8859-1', '\x93\x80 5\x94')))).toContain('“€ 5”')
  })

  it('reads the extended Korean and Belarusian letters that browsers know', () => {
    expect(decodeText(latin1(declared('euc-kr', '\xb0\xa1\x81\x41')))).toContain('가갂')
    expect(decodeText(latin1(declared('koi8-u', '\xc1\xae')))).toContain('аў')
  })

  it('reads long UTF-8 whatever falls between its pieces', () => {
    for (const lead of ['', 'a', 'ab', 'abc']) {
      const text = `<${lead}${'😀\ufeffé'.repeat(9000)}`
      expect(decodeText(Buffer.from(text))).toBe(text)
    }
  })

  it('reads ISO-8859-16', () => {
    expect(decodeText(latin1(declared('iso-8859-16', 'Bucure\xbati')))).toContain('București')
  })

  it('understands a misspelt label', () => {
    expect(decodeBytes(encode(declared('Win_1253', 'λιμάνι'), 'windows-1253')).encoding).toBe('windows-1253')
  })

  it("reads an HTML page's meta charset", () => {
    expect(decodeText(encode('<meta charset=iso-8859-7>λιμάνι', 'iso-8859-7'))).toContain('λιμάνι')
  })
})

describe('labels that are missing or wrong', () => {
  it.each(['utf-8', 'iso-8859-1', 'koi8-r', 'nonsense'])(
    'prefers a fitting declaration to a header of %s',
    (label) => {
      const bytes = encode(declared('windows-1251', RUSSIAN), 'windows-1251')
      expect(decodeText(bytes, `text/xml; charset=${label}`)).toContain(RUSSIAN)
    },
  )

  it('prefers a fitting header to the declaration', () => {
    expect(decodeText(encode(declared('windows-1251', RUSSIAN), 'koi8-r'), 'a/b;charset=koi8-r')).toContain(
      RUSSIAN,
    )
  })

  it.each(['utf-8', 'utf-16', 'us-ascii'])('reads windows-1252 that claims to be %s', (label) => {
    expect(decodeText(latin1(declared(label, 'caf\xe9 \x96 th\xe9')))).toContain('café – thé')
  })

  it.each([
    'Größe übermäßig',
    'A ação não é só',
    'Þú átt góða ferð',
    '¿Qué año? ¡Sí!',
    '½kg à 20°C, 5µm',
    'é.',
  ])('leaves Western text alone: %s', (text) => expect(decodeText(latin1(text))).toBe(text))

  it.each(['windows-1251', 'koi8-r', 'shift_jis', 'euc-jp', 'euc-kr', 'gbk', 'big5'])(
    'guesses %s, and says so',
    (encoding) => {
      const { text, warning } = decodeBytes(encode(`<t>${SAMPLES[encoding]}</t>`, encoding))
      expect(text).toContain(SAMPLES[encoding])
      expect(warning).toContain(encoding)
    },
  )

  it("takes a hint from the feed's language", () => {
    expect(decodeText(encode('<language>tr</language>ışığı', 'windows-1254'))).toContain('ışığı')
  })

  it('mends stray bytes in UTF-8', () => {
    expect(decodeText(Buffer.concat([Buffer.from('港 é '), latin1('it\x92s')]))).toBe('港 é it’s')
  })

  it('drops a last character that was cut in two', () => {
    expect(decodeText(Buffer.from('é港').subarray(0, -1))).toBe('é')
  })
})

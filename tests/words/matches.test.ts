import fc from 'fast-check'
import { expect, it } from 'vitest'
import { findMatches, Haystack } from '../../src/words/matches.ts'
import { spellingsOf } from '../../src/words/phrase.ts'

// What a term finds is in brackets. A space after a term asks for whole words.
it.each([
  ['C++', '[C++], [c++]20, C#, C+, Vitamin C, ObjC++'],
  ['C+', 'C++ [C+]'],
  ['C#', '[C#] [C♯] C++ C major'],
  ['C ', 'Vitamin [C], C++, C#, cats'],
  ['disney ', '[Disney]+'],
  ['Disney+', '[Disney+], Disney'],
  ['.NET', '[.NET], ASP[.NET], Netflix, net, .network'],
  ['at&t', '[AT&T], [AT & T], at the pier'],
  ['#shorts', '[#Shorts], shorts, #shortstory'],
  ['shorts', '#[shorts]'],
  ['@ann', '[@ann], Ann, @anna'],
  ['$5', '[$5], $50, 5'],
  ['50%', '[50%], [50 %], 50, 150%'],
  ['node.js', '[Node.js], a node. JS'],
  ['3.5 ', '[3.5], 3 5, 3.55'],
  ['tcp/ip', '[TCP/IP], TCP IP'],
  ['"C++ and .NET"', '[C++ and .NET], C and net'],
  ['"fish & chips"', '[Fish & chips]'],
  ['🎉', 'a[🎉]b 🎈'],
  ['🇫🇷', '[🇫🇷] 🇩🇪'],
  ['why?', '[Why] not'],
  ['email', '[e-mail], [E‑mail]s, [email], mail'],
  ['e-mail', '[e-mail], [email], [e mail]'],
  ['mail', 'e-[mail]'],
  ['wifi ', '[Wi-Fi]'],
  ['covid19', '[COVID-19]'],
  ['35', '3-5'],
  ['"an email to"', '[an e-mail to]'],
  ["let's", '[Let’s], [lets]'],
  ['oreilly', '[O’Reilly]'],
  ['shell ', 'she’ll'],
  ['istanbul ', '[İstanbul]’da'],
  ['ILIK', '[ılık]'],
  ['αθηνα', '[Αθήνα]'],
  ['مدينة ', '[المدينة] [والمدينة] [للمدينة] [مدينه] [مديـنة]'],
  ['المدينة', '[مدينة]'],
  ['"المدينة"', 'مدينة'],
  ['עיר ', '[העיר] [בעיר]'],
  ['ガイド', '[ｶﾞｲﾄﾞ]'],
  ['AI ', '[AI], [AI]-made, Airport, Aid, Thai'],
])('%j finds %s', (term, marked) => {
  const text = marked.replace(/[[\]]/g, '')
  const found = findMatches(text, [spellingsOf(term)]).map(
    ({ start, end }) => `${start} ${text.slice(start, end)}`,
  )
  const wanted = [...marked.matchAll(/\[(.*?)\]/g)].map(
    ({ index, 1: words }, i) => `${index - i * 2} ${words}`,
  )
  expect([...new Set(found)]).toEqual(wanted)
  expect(new Haystack(text).has(spellingsOf(term))).toBe(wanted.length > 0)
})

it('can point to a match whenever it reports one, and finds any text in itself', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'abß1 -’.+#&$%İ北🎉\u0301\\(*', 'ال', 'مدن'),
    maxLength: 8,
  })
  fc.assert(
    fc.property(text, text, (term, other) => {
      const spellings = spellingsOf(term)
      expect(findMatches(other, [spellings]).length > 0).toBe(new Haystack(other).has(spellings))
      expect(new Haystack(term).has(spellings)).toBe(spellings.length > 0)
    }),
    { seed: 3, numRuns: 400 },
  )
})

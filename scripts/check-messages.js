// What is wrong with a language's messages. tests/scripts/catalogue.test.ts runs this on each.
import { parse } from '@messageformat/parser'
import { readMessages } from './build/catalogue.js'

const tokensOf = (tokens) =>
  tokens.flatMap((token) => [token, ...(token.cases ?? []).flatMap((each) => tokensOf(each.tokens))])

/** The values, choices and tags of a message, which a translation must share. */
function shapeOf(message) {
  const named = tokensOf(parse(message)).flatMap(({ type, arg, cases }) => [
    ...(arg && type !== 'octothorpe' ? [`{${arg}}`] : []),
    ...(type === 'select' ? cases.map(({ key }) => `${arg}=${key}`) : []),
  ])
  return [...new Set([...named, ...(message.match(/<\/?\w+>/g) ?? [])])].sort().join(' ') || 'nothing'
}

/** Only the forms that a count below a million can take, and not those that an exact case such as `=1` covers. */
function missingForms(message, language) {
  const rules = new Intl.PluralRules(language)
  return tokensOf(parse(message)).flatMap(({ type, arg, cases }) => {
    if (type !== 'plural') return []
    const keys = cases.map(({ key }) => key)
    // English needs no second form of "# unread".
    if (language === 'en' && keys.includes('other')) return []
    const counts = Array.from({ length: 200 }, (_, count) => count).filter(
      (count) => !keys.includes(`=${count}`),
    )
    const needed = new Set([...counts.map((count) => rules.select(count)), 'other'])
    const missing = [...needed].filter((form) => !keys.includes(form)).sort()
    return missing.length > 0 ? `{${arg}} lacks the plural forms ${missing.join(', ')}` : []
  })
}

export function faultsIn(language, folder) {
  const [english, own] = ['en', language].map((each) => readMessages(each, folder))
  function faultsOf(key) {
    if (!(key in english)) return ['is not in English']
    if (!own[key]?.trim()) return ['is missing']
    const [has, wanted] = [own[key], english[key]].map(shapeOf)
    return [
      ...(has === wanted ? [] : [`has ${has}, where English has ${wanted}`]),
      ...missingForms(own[key], language),
    ]
  }
  return Object.keys({ ...english, ...own })
    .sort()
    .flatMap((key) => faultsOf(key).map((fault) => `${key}: ${fault}`))
}

// The catalogue's words for files that the build writes, where the app's code does not run.
import MessageFormat from '@messageformat/core'
import { escapeUTF8 } from 'entities'
import { directionOf } from '../../src/messages/languages.ts'
import { CATALOGUE, languagesIn, readMessages } from './catalogue.js'

export interface Words {
  language: string
  /** `lang` and `dir`, for an element. */
  attributes: string
  /** The keys that start in this way, in the English file's order. */
  keys(start: string): string[]
  text(key: string, values?: Record<string, string | number>): string
  /** Escaped, except for the tags that mark up a sentence. */
  html(key: string, values?: Record<string, string | number>): string
}

export function wordsIn(language: string, folder: string = CATALOGUE): Words {
  const messages = { ...readMessages('en', folder), ...readMessages(language, folder) }
  const format = new MessageFormat(language)
  const text: Words['text'] = (key, values) => format.compile(messages[key]!)(values)
  return {
    language,
    attributes: `lang="${language}" dir="${directionOf(language)}"`,
    keys: (start) => Object.keys(messages).filter((key) => key.startsWith(start)),
    text,
    html: (key, values) =>
      escapeUTF8(text(key, values)).replace(/&lt;(\/?(?:strong|em|kbd|code))&gt;/g, '<$1>'),
  }
}

/** Every language but English, which callers put first or use as the default. */
export const translations = (): Words[] =>
  languagesIn()
    .filter((language) => language !== 'en')
    .map((language) => wordsIn(language))

export const everyLanguage = (): Words[] => [wordsIn('en'), ...translations()]

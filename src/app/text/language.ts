// The language belongs to this device, and is needed before the library opens, so local storage holds it.
import offered from 'virtual:messages'
import { chooseLanguage, directionOf, localeFor } from '../../messages/languages.ts'

const KEY = 'tidings-language'

export const LANGUAGES: string[] = Object.keys(offered)

/** What the messages are in, and the locale of dates, numbers and sorting. They are set once, before the app loads. */
export let language = 'en'
export let locale = 'en'

export function setLanguage(wanted: readonly string[]): void {
  language = chooseLanguage(wanted, LANGUAGES)
  locale = localeFor(
    language,
    wanted.filter((tag) => tag !== language),
  )
}

/** The language that was chosen in Settings, or '' to follow the browser. */
export function chosenLanguage(window: Window): string {
  try {
    const chosen = window.localStorage.getItem(KEY) ?? ''
    return LANGUAGES.includes(chosen) ? chosen : ''
  } catch {
    return ''
  }
}

export const wantedLanguages = (window: Window): string[] =>
  [chosenLanguage(window), ...window.navigator.languages].filter(Boolean)

/** Modules read their messages as they load, so another language takes a reload. */
export function switchLanguage(window: Window, chosen: string): void {
  if (chosen) window.localStorage.setItem(KEY, chosen)
  else window.localStorage.removeItem(KEY)
  window.location.reload()
}

export function markLanguage({ documentElement }: Document): void {
  documentElement.lang = language
  documentElement.dir = directionOf(language)
}

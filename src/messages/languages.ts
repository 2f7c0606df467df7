const RIGHT_TO_LEFT = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Syrc', 'Thaa']

const baseOf = (tag: string): string => tag.toLowerCase().split('-')[0]!

export const directionOf = (language: string): 'ltr' | 'rtl' =>
  RIGHT_TO_LEFT.includes(new Intl.Locale(language).maximize().script ?? '') ? 'rtl' : 'ltr'

/** The first of the wanted languages that is offered, in any variety: Portugal gets Brazil's Portuguese, not English. */
export function chooseLanguage(wanted: readonly string[], offered: readonly string[]): string {
  for (const tag of wanted) {
    const found =
      offered.find((other) => other.toLowerCase() === tag.toLowerCase()) ??
      offered.find((other) => baseOf(other) === baseOf(tag))
    if (found) return found
  }
  return 'en'
}

/** The browser's own variety of a language, so that British English keeps its dates and Swiss German its numbers. */
export function localeFor(language: string, preferred: readonly string[]): string {
  const scriptOf = (tag: string): string | undefined => new Intl.Locale(tag).maximize().script
  try {
    return (
      preferred.find((tag) => baseOf(tag) === baseOf(language) && scriptOf(tag) === scriptOf(language)) ??
      language
    )
  } catch {
    // A browser may report a system's name, such as "en-US@posix".
    return language
  }
}

/** Where the extension holds a language. Browsers name these folders by region, never by script. */
export function localeFile(language: string): `_locales/${string}/messages.json` {
  const locale = new Intl.Locale(language)
  const region = (locale.script ? locale.maximize() : locale).region
  return `_locales/${locale.language}${region ? `_${region}` : ''}/messages.json`
}

/** The name of a file that the build makes for each language. English has the plain name. */
export const inLanguage = (file: string, language: string): string =>
  language === 'en' ? file : file.replace(/\.\w+$/, `.${language}$&`)

import { inLanguage } from '../../messages/languages.ts'
import type { Route } from '../../net/index.ts'
import { language } from '../text/language.ts'

/** The welcome feed has one address in every language, so it stays one feed, with its marks, when the language changes. */
export const withWelcomeInLanguage =
  (fetch: Route, welcomeUrl: string): Route =>
  async (request) => {
    if (request.url !== welcomeUrl) return fetch(request)
    // The validators may be those of another language's file.
    const reply = await fetch({ ...request, url: inLanguage(welcomeUrl, language), unconditional: true })
    return { ...reply, url: welcomeUrl }
  }

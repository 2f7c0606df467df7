// The browser's own translator, which works on the device: https://webmachinelearning.github.io/translation-api/
import { wantedLanguages } from '../text/language.ts'

export interface LanguagePair {
  sourceLanguage: string
  targetLanguage: string
}

export interface Translator {
  translate(text: string, options: { signal: AbortSignal }): Promise<string>
  destroy(): void
}

interface Model<Options, Made> {
  availability(options?: Options): Promise<'unavailable' | 'downloadable' | 'downloading' | 'available'>
  create(options?: Options & { signal?: AbortSignal }): Promise<Made>
}

interface Detector {
  detect(text: string): Promise<{ detectedLanguage: string; confidence: number }[]>
  destroy(): void
}

type Translating = Window & {
  Translator?: Model<LanguagePair, Translator>
  LanguageDetector?: Model<object, Detector>
}

const baseOf = (tag: string): string => tag.toLowerCase().split(/[-_]/)[0]!

/** Only a detector that is already there is asked: opening a story must not start a download. */
async function detect({ LanguageDetector }: Translating, text: string): Promise<string | undefined> {
  if (!text || (await LanguageDetector?.availability()) !== 'available') return undefined
  const detector = await LanguageDetector!.create()
  const [best] = await detector.detect(text).finally(() => detector.destroy())
  return best && best.confidence > 0.8 && best.detectedLanguage !== 'und' ? best.detectedLanguage : undefined
}

/** How a story would be translated, if it is in another language than the person's and the browser can do it. */
export async function translationOffer(
  window: Translating,
  story: { language?: string; sample: string },
): Promise<LanguagePair | undefined> {
  try {
    // Many feeds declare their software's language, so the text is believed first.
    const sourceLanguage = (await detect(window, story.sample)) ?? story.language?.replaceAll('_', '-')
    const [targetLanguage = 'en'] = wantedLanguages(window)
    if (!window.Translator || !sourceLanguage || baseOf(sourceLanguage) === baseOf(targetLanguage))
      return undefined
    const pair = { sourceLanguage: new Intl.Locale(sourceLanguage).baseName, targetLanguage }
    return (await window.Translator.availability(pair)) === 'unavailable' ? undefined : pair
  } catch {
    // What the feed declared is no language tag, or the browser refuses its translator to this page.
    return undefined
  }
}

/** Needs a press by the person, since the browser may first download the languages. */
export const openTranslator = (
  window: Translating,
  pair: LanguagePair,
  signal: AbortSignal,
): Promise<Translator> => window.Translator!.create({ ...pair, signal })

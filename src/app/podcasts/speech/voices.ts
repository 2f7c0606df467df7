/** Some browsers list their voices only a moment after they are first asked. */
const LISTING_MS = 1500

/** Where a feed names no language, a script that one language mostly uses is the best sign. */
const SCRIPTS: [script: RegExp, languages: string[]][] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/gu, ['ja']],
  [/\p{sc=Hangul}/gu, ['ko']],
  [/\p{sc=Han}/gu, ['zh']],
  [/\p{sc=Cyrillic}/gu, ['ru', 'uk', 'bg', 'sr', 'mk', 'be', 'kk']],
  [/\p{sc=Arabic}/gu, ['ar', 'fa', 'ur']],
  [/\p{sc=Hebrew}/gu, ['he']],
  [/\p{sc=Greek}/gu, ['el']],
  [/\p{sc=Devanagari}/gu, ['hi', 'mr', 'ne']],
  [/\p{sc=Thai}/gu, ['th']],
]

const normal = (tag: string): string => tag.toLowerCase().replaceAll('_', '-')
const baseOf = (tag: string): string => normal(tag).split('-')[0]!

/** `own` is the person's language. Many feeds declare English whatever they hold, so the script outweighs that. */
export function languageToSpeak(text: string, declared: string | undefined, own: string): string {
  if (declared && baseOf(declared) !== 'en') return declared
  const sample = text.slice(0, 2000)
  const letters = sample.match(/\p{L}/gu)?.length ?? 0
  const found = SCRIPTS.find(([script]) => (sample.match(script)?.length ?? 0) > letters / 4)?.[1]
  if (found) return found.includes(baseOf(own)) ? own : found[0]!
  return declared ?? (SCRIPTS.some(([, languages]) => languages.includes(baseOf(own))) ? 'en' : own)
}

export async function voicesOf(synthesis: SpeechSynthesis): Promise<SpeechSynthesisVoice[]> {
  if (synthesis.getVoices().length === 0)
    await new Promise((resolve) => {
      synthesis.addEventListener('voiceschanged', resolve, { once: true })
      setTimeout(resolve, LISTING_MS)
    })
  return synthesis.getVoices()
}

/** One on the device comes before any that is not; then the story's region, the person's, and their default. */
export function bestVoice(
  voices: SpeechSynthesisVoice[],
  language: string,
  own: string,
): SpeechSynthesisVoice | undefined {
  const score = (voice: SpeechSynthesisVoice): number =>
    [
      voice.localService,
      normal(voice.lang) === normal(language),
      normal(voice.lang) === normal(own),
      voice.default,
    ].reduce((sum, holds) => sum * 2 + Number(!!holds), 0)
  return voices.filter(({ lang }) => baseOf(lang) === baseOf(language)).sort((a, b) => score(b) - score(a))[0]
}

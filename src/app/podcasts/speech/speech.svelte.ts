import type { Article } from '../../../library/index.ts'
import type { Quote } from '../../../model/annotations.ts'
import type { WorkerClient } from '../../platform/worker.ts'
import { locale } from '../../text/language.ts'
import { t } from '../../text/messages.ts'
import { scriptOf, type Line } from './script.ts'
import { bestVoice, languageToSpeak, voicesOf } from './voices.ts'

export interface SpeechParts {
  worker: WorkerClient
  try(action: Promise<unknown>): void
}

/** The online voices that the person has been told of, since the app was started. */
const announced: string[] = []

/** WebKitGTK loses an utterance that is begun within the last one's event. A timer would be slowed in a hidden tab. */
function inNextTask(work: () => void): void {
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = () => (port1.close(), work())
  port2.postMessage(null)
}

function nameOf(language: string): string {
  try {
    return new Intl.DisplayNames(locale, { type: 'language' }).of(language.split(/[-_]/)[0]!) ?? language
  } catch {
    return language
  }
}

/** A story read by the browser's voice, with the controls of an episode. Its times are estimates. */
export class Speech {
  time = $state(0)
  paused = $state(true)
  problem = $state('')
  /** What the person should know of the voice. */
  notice = $state('')
  onended?: () => void
  onfailed?: () => void
  readonly duration: number
  readonly id: number
  readonly #parts: SpeechParts
  readonly #lines: Line[]
  readonly #language: string
  /** An article has one position, which belongs to its episode if it has one. */
  readonly #ownsPosition: boolean
  #voice?: SpeechSynthesisVoice
  #rate = 1
  /** Held, or Chrome may collect it before it tells of its end. Events of any other are late, and ignored. */
  #utterance?: SpeechSynthesisUtterance

  constructor(parts: SpeechParts, article: Article, text?: { html: string; baseUrl: string }) {
    const { lines, duration } = scriptOf(article.title, text)
    const opening = lines.slice(0, 20).map((line) => line.text)
    this.#parts = parts
    this.#lines = lines
    this.#language = languageToSpeak(opening.join(' '), article.body?.language ?? article.language, locale)
    this.#ownsPosition = article.episodes.length === 0
    this.id = article.id
    this.duration = duration
    if (this.#ownsPosition && article.position < duration) this.time = article.position
  }

  get #index(): number {
    return Math.max(
      0,
      this.#lines.findLastIndex(({ at }) => at <= this.time),
    )
  }

  get paragraph(): Quote | undefined {
    return this.#lines[this.#index]?.paragraph
  }

  readonly play = (): void => {
    if (!this.paused) return
    this.paused = false
    this.problem = ''
    if (this.#voice) this.#speak()
    else this.#parts.try(this.#start())
  }

  /** Pausing the synthesiser fails on Android, and would hold up other pages, so the sentence is begun again. */
  readonly pause = (): void => {
    this.paused = true
    this.#hush()
  }

  readonly seek = (to: (now: number) => number): void => {
    this.#moveTo(Math.max(0, Math.min(to(this.time), this.duration)))
    if (this.#utterance) this.#speak()
  }

  setRate(rate: number): void {
    if (rate === this.#rate) return
    this.#rate = rate
    if (this.#utterance) this.#speak()
  }

  async #start(): Promise<void> {
    if (this.#lines.length === 0) return this.#fail(t('speech.noText'))
    const voices = 'speechSynthesis' in window ? await voicesOf(speechSynthesis) : []
    if (this.paused) return
    const voice = (this.#voice = bestVoice(voices, this.#language, locale))
    if (!voice)
      return this.#fail(
        voices.length > 0
          ? t('speech.noVoiceFor', { language: nameOf(this.#language) })
          : t('speech.noVoices'),
      )
    if (voice.localService || announced.includes(voice.name)) return this.#speak()
    this.paused = true
    this.notice = t('speech.askOnline', { voice: voice.name })
  }

  #speak(): void {
    const [index, voice] = [this.#index, this.#voice!]
    if (!voice.localService) {
      if (!announced.includes(voice.name)) announced.push(voice.name)
      this.notice = t('speech.online', { voice: voice.name })
    }
    this.#hush()
    const utterance = (this.#utterance = new SpeechSynthesisUtterance(this.#lines[index]!.text))
    Object.assign(utterance, { voice, lang: voice.lang, rate: this.#rate })
    const goOn = (): void => {
      if (utterance !== this.#utterance) return
      this.#utterance = undefined
      const next = this.#lines[index + 1]
      this.#moveTo(next?.at ?? 0)
      if (next) return this.#speak()
      this.paused = true
      this.onended?.()
    }
    utterance.onend = () => inNextTask(goOn)
    utterance.onerror = ({ error }) => {
      if (utterance !== this.#utterance) return
      this.#utterance = undefined
      // Another page has begun to speak, or the browser wants a press first.
      if (['interrupted', 'canceled', 'not-allowed'].includes(error)) this.paused = true
      else this.#fail(t('speech.failed'))
    }
    speechSynthesis.speak(utterance)
  }

  #hush(): void {
    if (!this.#utterance) return
    this.#utterance = undefined
    speechSynthesis.cancel()
  }

  #moveTo(seconds: number): void {
    this.time = seconds
    if (this.#ownsPosition)
      this.#parts.try(this.#parts.worker.call('library/setPosition', { id: this.id, seconds }))
  }

  #fail(problem: string): void {
    this.paused = true
    this.problem = problem
    this.onfailed?.()
  }
}

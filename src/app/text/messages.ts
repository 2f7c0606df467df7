import languages, { type Compiled, type Loader } from 'virtual:messages'
import type { Messages } from '../../messages/types.d.ts'
import type { Problem } from '../../messages/problem.ts'
import { language, locale, setLanguage } from './language.ts'

export type MessageKey = keyof Messages
/** A message that takes no values. */
export type PlainKey = { [Key in MessageKey]: [] extends Messages[Key] ? Key : never }[MessageKey]
export type ValuesOf<Key extends MessageKey> = Messages[Key][0]

let messages: Compiled
let loadRest: Loader
let rest: Promise<void> | undefined

/** Loads the first of these languages that there are messages for, or English. The app starts only after it. */
export async function loadMessages(wanted: readonly string[]): Promise<void> {
  setLanguage(wanted)
  const parts = languages[language]!
  messages = (await parts.launch()).default(locale)
  loadRest = parts.rest
  rest = undefined
}

/** Adds the messages that the first screen does not need. The build makes every part that loads later wait for this. */
export const allMessages = (): Promise<void> =>
  (rest ??= loadRest().then(
    (part) => void Object.assign(messages, part.default(locale)),
    (error) => {
      rest = undefined
      throw error
    },
  ))

/** Problems are worded by the rest of the messages. If those cannot be loaded, `describe` still has something to say. */
export const wordsForProblems = (): Promise<void> => allMessages().catch(() => {})

export const t = <Key extends MessageKey>(key: Key, ...[values]: Messages[Key]): string =>
  messages[key]!(values ?? {})

/** The message of a key that is made from data, if there is one. */
export const lookUp = (key: string, values = {}): string | undefined => messages[key]?.(values)

export const describe = ({ code, values, message }: Problem): string =>
  lookUp(`problem.${code}`, values) ?? message ?? t('common.unknownProblem', { code: String(code) })

/** Stands in for `<` within a value, which must never open a tag. It is a noncharacter, so no text needs it. */
const ANGLE = '\ufdd0'

/** A message such as "Press <kbd>r</kbd>", cut at its tags. */
export function partsOf(key: MessageKey, values: object = {}): { tag?: string; text: string }[] {
  const masked = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'string' ? value.replaceAll('<', ANGLE) : value,
  ])
  return [...messages[key]!(Object.fromEntries(masked)).matchAll(/<(\w+)>([^<]*)<\/\1>|[^<]+|</g)].map(
    ([whole, tag, inner]) => ({ tag, text: (inner ?? whole).replaceAll(ANGLE, '<') }),
  )
}

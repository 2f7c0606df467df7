import english from '../../messages/en/article.json' with { type: 'json' }
import { problemsFrom } from '../../messages/problem.ts'

export type LabelCode = keyof typeof english
export type Wording = (code: LabelCode, values?: Record<string, string>) => string

const inEnglish = problemsFrom(english)
let wording: Wording = (code, values) => inEnglish(code, values).message

/** Set once, not with each article: some labels are made long after it is drawn, as when an image fails. */
export function setWording(given: Wording): void {
  wording = given
}

/** The words for something that is added to an article. */
export const labelOf: Wording = (code, values) => wording(code, values)

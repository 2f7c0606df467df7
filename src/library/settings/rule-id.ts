import { stringify } from '../../json/index.ts'
import { hashText } from '../hash.ts'
import type { Rule } from '../model.ts'

/** What a rule says, without what only names or orders it. */
export const meaningOf = ({ query, action, tag, wholeWords, scope }: Rule): string =>
  stringify({ query, action, tag, wholeWords: wholeWords || undefined, scope }, { sortKeys: true })

/** A rule is named by what it first said, so that the same one made on two devices is one rule. */
export const ruleId = (rule: Rule, salt = ''): string => hashText(meaningOf(rule) + salt).toString(36)

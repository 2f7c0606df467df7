import { stringify } from '../json/index.ts'
import type { Flag } from './article.ts'
import type { NewChange, Origin } from './change.ts'
import { hashText } from './hash.ts'

export interface Rule {
  /** Given when it is first saved, and the same in every library. */
  id?: string
  /** Rules run in order of this. */
  addedAt?: number
  query: string
  action: Flag | 'tag'
  /** Several are parted by commas. */
  tag?: string
  /** Otherwise a word of the query also matches the words that begin with it. */
  wholeWords?: boolean
  scope: { kind: 'all' } | { kind: 'folder'; path: string[] } | { kind: 'feed'; url: string }
}

/** What a rule says, without what only names or orders it. */
export const meaningOf = ({ query, action, tag, wholeWords, scope }: Rule): string =>
  stringify({ query, action, tag, wholeWords: wholeWords || undefined, scope }, { sortKeys: true })

/** A rule's id comes from what it first said, so that the same one made on two devices is one rule. */
export const ruleId = (rule: Rule, salt = ''): string => hashText(meaningOf(rule) + salt).toString(36)

/** A rule or saved search as it was written. `refs` has the id of each folder, tag and feed that it mentions. */
export type Definition = (Rule | { query: string }) & { refs?: Record<string, string> }

/**
 * Rules, saved searches, and the present names of renamed folders and tags, by `subject:id`. Each has the time of
 * its last change, and is `null` once removed.
 */
export type Definitions = Record<string, [value: Definition | string[] | null, at: number]>

/** Another library's definitions as changes. Subjects that a later version adds are passed over. */
export const definitionChanges = (definitions: Definitions, by: Origin): NewChange[] =>
  Object.entries(definitions).flatMap(([key, [value, at]]) => {
    const [, subject, id] = /^(rule|search|folder|tag):(.*)/s.exec(key) ?? []
    const field = subject === 'rule' || subject === 'search' ? 'definition' : 'name'
    return subject ? { subject: subject as 'rule', id: id!, field, value, at, by } : []
  })

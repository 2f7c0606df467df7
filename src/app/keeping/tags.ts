import type { Counts, ListRow } from '../../library/index.ts'
import { viewHref } from '../shell/routes.ts'
import { compareText } from '../text/format.ts'
import { t } from '../text/messages.ts'

/** The stored tag of saved pages, the same in every language. Any article may have it too. */
export const READ_LATER = 'Read later'

export const tagHref = (name: string): string => viewHref({ kind: 'tag', name })

export const sameTag = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

export const isForLater = ({ tags }: { tags: string[] }): boolean =>
  tags.some((tag) => sameTag(tag, READ_LATER))

/** What a tag is called on the screen. */
export const tagLabel = (name: string): string => (sameTag(name, READ_LATER) ? t('common.readLater') : name)

/** Read later, which is always there, and then the tags in use by name. */
export function allTags({ tags }: Counts): string[] {
  const names = Object.keys(tags).sort(compareText)
  const later = names.find((name) => sameTag(name, READ_LATER)) ?? READ_LATER
  return [later, ...names.filter((name) => name !== later)]
}

/** A tag may be called "constructor". */
export const countOf = ({ tags }: Counts, name: string): number =>
  Object.hasOwn(tags, name) ? tags[name]! : 0

/** Whether the person has chosen to hold on to it, in any way. */
export const isKept = ({ starred, tags, annotated, queued }: ListRow): boolean =>
  starred || tags.length > 0 || !!annotated || !!queued

import type { Language, Subject } from './subjects.ts'

/** Whether a page can probably read it: `open` sends a CORS header, and `wordpress` has an API that does. */
export type Reach = 'open' | 'wordpress' | 'closed'

export interface DirectoryFeed {
  title: string
  url: string
  /** One line, in the feed's language. */
  description: string
  language: Language
  /** The main one first. */
  subjects: Subject[]
  /** The ISO code of the country that it is written for, or ''. */
  country: string
  reach: Reach
  /** Other words that people find it by. */
  aliases: string
}

const TABLES = import.meta.glob<string>('./feeds/*.tsv', { query: '?raw', import: 'default', eager: true })

function feedsIn(path: string, table: string): DirectoryFeed[] {
  const language = path.replace(/^.*\/|\.tsv$/g, '') as Language
  const rows = table.trim().split(/\r?\n/).slice(1)
  return rows.map((row) => {
    const [title = '', url = '', subjects = '', country = '', reach, description = '', aliases = ''] =
      row.split('\t')
    return {
      title,
      url,
      description,
      language,
      subjects: subjects.split(' ') as Subject[],
      country,
      reach: reach as Reach,
      aliases,
    }
  })
}

/** Within a language, the better known come first. */
export const FEEDS: readonly DirectoryFeed[] = Object.entries(TABLES).flatMap(([path, table]) =>
  feedsIn(path, table),
)

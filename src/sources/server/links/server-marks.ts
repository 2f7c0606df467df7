// A server has no times for its marks. So that an old backup never beats what was changed there since, a backup
// says which of its marks the server had: of those, the server's present word is the later one.
import type { ArticleMarks, Mark, Subscription, Transaction } from '../../../library/index.ts'
import { marksIn, packMarks, tagIn } from '../../../model/marks.ts'
import { ACCOUNT, isShared, type Account } from '../account/account.ts'
import { Links } from './links.ts'
import type { Link } from './records.ts'

/** For backups of version 2, which do not name the account. */
export const ANY_ACCOUNT = '*'

/** Without the address, which may differ from one device to the next. */
const nameOf = ({ server, user }: Account): string => `${server} ${user}`

/** What the server last had. */
export function valueIn(link: Link, field: string): boolean | number {
  if (field === 'position') return link.position ?? 0
  return field === 'read' || field === 'starred' ? !!link[field] : !!link.labels?.includes(tagIn(field)!)
}

/** An entry that came after the mark, as on a server that was installed anew, never had it. */
export const serverHad = (
  account: Account,
  feed: Subscription | undefined,
  link: Link,
  mark?: Mark,
): boolean =>
  mark?.how === 'synced' &&
  [nameOf(account), ANY_ACCOUNT].includes(feed?.syncedWith ?? '') &&
  (link.arrived ?? 0) <= mark.at

interface ServerMarks {
  account: string
  /** The same marks, with those that the server has as `synced`. */
  label(article: number, marks: ArticleMarks): ArticleMarks
}

export async function serverMarks(library: Transaction): Promise<ServerMarks | undefined> {
  const account = await library.records.get(ACCOUNT)
  if (!account) return undefined
  const links = await Links.open(library.records)
  function label(article: number, marks: ArticleMarks): ArticleMarks {
    const link = links.of(article)
    if (!link) return marks
    return packMarks(
      marksIn(marks).map(([field, mark]) => {
        const has = isShared(account!, field) && valueIn(link, field) === mark.value
        return [
          field,
          mark.how && mark.how !== 'synced' ? mark : { ...mark, how: has ? 'synced' : undefined },
        ]
      }),
    )
  }
  return { account: nameOf(account), label }
}

import { parseDate } from '../../feed/dates/date.ts'
import { Draft, finishItems } from '../../feed/core/draft.ts'
import { itemIds } from '../../feed/core/identity.ts'
import { isObject, list, string, type Fields } from '../../feed/formats/json/json-feed.ts'
import type { Feed, Item } from '../../feed/model.ts'
import { untypedToText } from '../../feed/text/text.ts'
import { isHttp, resolveUrl } from '../../feed/text/url.ts'

/** Articles of one feed that another reader kept. Those that are not starred have tags. */
export interface KeptArticles {
  feed: { url: string; title: string; siteUrl?: string }
  items: (Item & { tags: string[] })[]
  star: boolean
}

export const STARRED = 'user/-/state/com.google/starred'
/** Our own exports end each id with the one that the parser gave, so that a later refresh finds the article. */
export const OWN_ID = 'tag:tidings,2026:item/'

const STAR = /^user\/[^/]*\/(?:state\/[^/]+\/starred|tag\/global\.saved)$/
const LABEL = /^user\/[^/]*\/(?:label|tag)\/(?!global\.)(.+)$/
const STREAM = /^(?:user|feed)\//
const NOWHERE = 'https://file.invalid/'

const fields = (value: unknown): Fields => (isObject(value) ? value : {})
const address = (value: unknown): string | undefined =>
  isHttp(string(value)) ? resolveUrl(string(value), NOWHERE) : undefined
/** Feedly has objects where the others have strings. */
const streamsOf = ({ categories, tags }: Fields): string[] =>
  [...list(categories), ...list(tags)].map((each) => string(isObject(each) ? each.id : each))
const labelsOf = (item: Fields): string[] => streamsOf(item).flatMap((name) => LABEL.exec(name)?.[1] ?? [])
const hasStar = (item: Fields): boolean => streamsOf(item).some((name) => STAR.test(name))

function isArticle(item: Fields): boolean {
  if (isObject(item.origin) || list(item.alternate).some(isObject) || list(item.canonical).some(isObject))
    return true
  // Feedbin writes a flat record.
  return 'content' in item && 'published' in item && 'url' in item
}

/** Readers count in seconds, milliseconds or microseconds, or write the date out. */
function timeOf(value: unknown): number | undefined {
  if (!/^\d+(?:\.\d+)?$/.test(string(value))) return parseDate(string(value))
  const count = Number(value)
  const time = Math.round(count < 1e11 ? count * 1000 : count < 1e14 ? count : count / 1000)
  return time > 0 && time < 1e14 ? time : undefined
}

function draftOf(item: Fields): Draft {
  const draft = new Draft()
  const links = [...list(item.canonical), ...list(item.alternate)].map((link) => fields(link).href)
  const [content, summary] = [item.content, item.summary].map((text) =>
    string(isObject(text) ? text.content : text),
  )
  // `id` is the reader's own number, which no feed will ever repeat.
  draft.guid = string(item.guid) || string(item.originId)
  draft.url = [...links, item.canonicalUrl, item.url].map(address).find(Boolean)
  draft.link = draft.url ?? ''
  draft.title = untypedToText(string(item.title))
  draft.html = content || summary || ''
  draft.published = [item.published, item.updated, item.timestampUsec, item.crawlTimeMsec]
    .map(timeOf)
    .find(Boolean)
  draft.addAuthor(untypedToText(string(item.author)))
  for (const name of streamsOf(item)) if (!STREAM.test(name)) draft.addCategory(name)
  for (const file of list(item.enclosure).map(fields)) {
    const type = string(file.type)
    const added = draft.addEnclosure(
      string(file.href),
      address(file.href),
      type === 'image' ? 'image/*' : type,
      file.length,
    )
    if (added && string(file.title)) added.description = string(file.title)
  }
  return draft
}

function feedOf(item: Fields, link: string | undefined): KeptArticles['feed'] {
  const origin = fields(item.origin)
  const url = address(origin.feedUrl) ?? address(string(origin.streamId).replace(/^feed\//, ''))
  const siteUrl = address(origin.htmlUrl)
  const host = new URL(siteUrl ?? url ?? link ?? NOWHERE).hostname.replace(/^www\./, '')
  const title = untypedToText(string(origin.title)) || (host === 'file.invalid' ? '' : host)
  return { url: url ?? `file:${title || 'Imported'}`, title, siteUrl }
}

function finish(feed: KeptArticles['feed'], found: [Fields, Draft][]): KeptArticles['items'] {
  const drafts = found.map(([, draft]) => draft)
  const allFeeds = new Map(itemIds(drafts).map((id, index) => [id, found[index]![0]]))
  const about: Feed = { format: 'json', ...feed, items: [], warnings: [], truncated: false }
  return finishItems(drafts, about, address(feed.url) ?? NOWHERE).map((item) => {
    const source = allFeeds.get(item.id)!
    const given = string(source.id)
    return {
      ...item,
      id: given.startsWith(OWN_ID) ? given.split('/').at(-1)! : item.id,
      tags: labelsOf(source),
    }
  })
}

/**
 * Reads the JSON that Google Reader began and FreshRSS, Inoreader, Feedly and Feedbin vary. Gives nothing for
 * JSON of another kind.
 */
export function readStarred(root: unknown): KeptArticles[] | undefined {
  const listed = Array.isArray(root) ? root : fields(root).items
  const stream = string(fields(root).id)
  if (!Array.isArray(listed)) return undefined
  const items = listed.filter(isObject)
  if (!items.some(isArticle) && !STREAM.test(stream)) return undefined

  // The same shape also holds a whole feed, or what was liked or shared. Of those, only stars are taken.
  const allKept = !STREAM.test(stream) || STAR.test(stream)
  const marksStars = items.some(hasStar)
  const groups = new Map<string, Omit<KeptArticles, 'items'> & { found: [Fields, Draft][] }>()
  for (const item of items) {
    // FreshRSS lists what is only labelled in the same file as its stars.
    const star = hasStar(item) || (allKept && !(marksStars && labelsOf(item).length > 0))
    const draft = draftOf(item)
    if (!(star || allKept) || !(draft.title || draft.html || draft.link)) continue
    const feed = feedOf(item, draft.url)
    const key = `${star} ${feed.url}`
    if (!groups.has(key)) groups.set(key, { feed, star, found: [] })
    groups.get(key)!.found.push([item, draft])
  }
  return [...groups.values()].map(({ feed, star, found }) => ({ feed, star, items: finish(feed, found) }))
}

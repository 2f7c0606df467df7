import { parse } from '../../../json/index.ts'
import { CONTROLS } from '../../../xml/controls.ts'
import type { Decoded } from '../../../xml/index.ts'
import { readDate } from '../../dates/date.ts'
import { Draft, finishItems, parseDuration } from '../../core/draft.ts'
import { outline } from './outline.ts'
import { FeedError, type Feed, type Source, feedProblem } from '../../core/model.ts'
import { collapseSpace } from '../../text/plain-text.ts'
import { textToHtml, untypedToText } from '../../text/text.ts'
import { isHttp, resolveUrl } from '../../text/url.ts'
import type { Explained } from '../../../messages/problem.ts'

export type Fields = Record<string, unknown>

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && !!value && !Array.isArray(value)
export const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : value ? [value] : [])
export const string = (value: unknown): string =>
  typeof value === 'string'
    ? value.replace(CONTROLS, '').trim()
    : typeof value === 'number'
      ? String(value)
      : ''

const ITEM_FIELDS = ['content_html', 'content_text', 'summary', 'url', 'external_url', 'date_published']

function authorOf(fields: Fields): string | undefined {
  const people = list(fields.authors).length ? list(fields.authors) : list(fields.author)
  const names = people.map((person) => collapseSpace(string(isObject(person) ? person.name : person)))
  return names.filter(Boolean).join(', ') || undefined
}

function readItem(fields: Fields, base: string, language: string | undefined): Draft {
  const url = (value: unknown): string | undefined => resolveUrl(string(value), base)
  const item = new Draft()
  item.guid = string(fields.id)
  item.link = string(fields.url) || string(fields.external_url)
  item.url = url(fields.url) ?? url(fields.external_url) ?? (isHttp(item.guid) ? url(item.guid) : undefined)
  item.relatedUrl = url(fields.external_url)
  item.title = untypedToText(string(fields.title))
  item.html = string(fields.content_html) || textToHtml(string(fields.content_text) || string(fields.summary))
  item.summary = textToHtml(string(fields.summary)) || undefined
  item.setDate(
    readDate(string(fields.date_published), language) ?? readDate(string(fields.date_modified), language),
  )
  item.author = authorOf(fields)
  item.image = url(fields.image) ?? url(fields.banner_image)
  item.language = string(fields.language) || undefined
  for (const tag of list(fields.tags)) item.addCategory(collapseSpace(string(tag)))
  const titles = new Set<string>()
  for (const file of list(fields.attachments).filter(isObject)) {
    const title = collapseSpace(string(file.title))
    // Attachments that share a title are one file in several formats.
    if (titles.has(title)) continue
    const added = item.addEnclosure(
      string(file.url),
      url(file.url),
      string(file.mime_type),
      string(file.size_in_bytes),
    )
    if (added && title) titles.add((added.description = title))
    item.duration ??= parseDuration(string(file.duration_in_seconds))
  }
  return item
}

function lineAt(text: string, index: number): number {
  let line = 1
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++
  return line
}

/** Reads JSON Feed 1 or 1.1, which begins at `start` in the text. */
export function readJsonFeed({ text, problem }: Decoded, start: number, source: Source): Feed {
  const json = text.slice(start)
  const { end, salvaged } = outline(json)
  const result = parse(salvaged ?? json.slice(0, end))
  if (!result.ok) {
    const line = result.error.line + lineAt(text, start) - 1
    const cause = result.error.message.replace(/\.$/, '')
    throw new FeedError('malformed', feedProblem('feed.invalidJson', { line, cause }))
  }
  const root = result.value
  if (!isObject(root) || !isJsonFeed(root)) {
    throw new FeedError('not-a-feed', feedProblem('feed.otherJson'))
  }

  const url = (value: unknown): string | undefined => resolveUrl(string(value), source.url)
  const feed: Feed = {
    format: 'json',
    title: untypedToText(string(root.title)),
    siteUrl: url(root.home_page_url),
    selfUrl: url(root.feed_url),
    expired: root.expired === true || undefined,
    description: untypedToText(string(root.description)) || undefined,
    icon: url(root.favicon) ?? url(root.icon),
    language: string(root.language) || undefined,
    items: [],
    warnings: [],
    truncated: salvaged !== undefined,
  }
  const warn = (problem: Explained, index: number): unknown =>
    feed.warnings.push({ ...problem, line: lineAt(text, index) })
  if (problem) warn(problem, 0)
  if (text.slice(0, start).trim()) warn(feedProblem('feed.textBefore'), 0)
  if (end && json.slice(end).trim()) warn(feedProblem('feed.textAfter'), start + end)
  if (feed.truncated) warn(feedProblem('feed.cutShort'), text.length)
  const drafts = list(root.items)
    .filter(isObject)
    .map((item) => readItem(item, source.url, feed.language))
  feed.items = finishItems(drafts, feed, source.url, authorOf(root))
  return feed
}

/** Without its version, a feed is still recognised by a title beside items, unless those are another format's. */
function isJsonFeed({ version, id, title, items }: Fields): boolean {
  if (/jsonfeed\.org/i.test(string(version))) return true
  if (!Array.isArray(items) || typeof title !== 'string' || /^(?:user|feed)\//.test(string(id))) return false
  const isOurs = (item: Fields): boolean => ITEM_FIELDS.some((name) => typeof item[name] === 'string')
  const isExported = (item: Fields): boolean => isObject(item.origin) || Array.isArray(item.alternate)
  const objects = items.filter(isObject)
  return items.length === 0 || (objects.some(isOurs) && !objects.some(isExported))
}

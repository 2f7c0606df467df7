import { parse } from '../../../json/index.ts'
import { decodeEntities } from '../../../xml/index.ts'
import { readDate } from '../../dates/date.ts'
import { Draft, finishItems } from '../../core/draft.ts'
import { isObject, list, string, type Fields } from './json-feed.ts'
import { FeedError, type Feed, type Source, feedProblem } from '../../core/model.ts'
import { collapseSpace, headlineToText } from '../../text/plain-text.ts'
import { resolveUrl } from '../../text/url.ts'

const SITE = 'tidings-wordpress'
/** How `net/wordpress/` begins its envelope: the site's description, then pages of `posts` as the API gave them. */
export const WORDPRESS_START = `{"${SITE}":`

/** The API gives no words for a protected post; a feed gives this prefix and a password form. */
const PROTECTED = { prefix: 'Protected: ', html: '<p>This post is protected by a password.</p>' }
/** A feed lists only these, whatever other taxonomies the site has. */
const TAXONOMIES = ['category', 'post_tag']

const fields = (value: unknown): Fields => (isObject(value) ? value : {})
const rendered = (value: unknown): string => string(fields(value).rendered)
/** Names are stored escaped for HTML, without tags. */
const name = (value: unknown): string => collapseSpace(decodeEntities(string(value)))

/** The guid as the site's RSS and Atom give it. They pass it through `esc_url`, and the API does not. */
function feedGuid(stored: string): string {
  const guid = stored
    .replace(/&(?:amp|#038);/g, '&')
    .replaceAll('&#039;', "'")
    .replaceAll(' ', '%20')
  if (!guid || /^[/#?]/.test(guid)) return guid
  if (!guid.includes(':')) return `http://${guid}`
  // A scheme that WordPress does not allow, such as "tag:", leaves the feed's guid empty.
  return /^(?:https?|ftps?|urn|news|feed|mailto):/i.test(guid) ? guid : ''
}

function readPost(post: Fields, base: string): Draft {
  const embedded = (relation: string): Fields[] => list(fields(post._embedded)[relation]).flat().map(fields)
  const item = new Draft()
  item.guid = feedGuid(rendered(post.guid))
  item.link = string(post.link)
  item.url = resolveUrl(item.link, base)
  item.title = headlineToText(rendered(post.title))
  item.setDate(readDate(string(post.date_gmt)))
  for (const author of embedded('author')) item.addAuthor(name(author.name))
  for (const term of embedded('wp:term')) {
    if (TAXONOMIES.includes(string(term.taxonomy))) item.addCategory(name(term.name))
  }
  if (fields(post.content).protected === true) {
    item.title = collapseSpace(PROTECTED.prefix + item.title)
    item.html = PROTECTED.html
  } else {
    item.html = rendered(post.content) || rendered(post.excerpt)
    item.image = resolveUrl(string(embedded('wp:featuredmedia')[0]?.source_url), base)
  }
  return item
}

/** Reads posts from WordPress's REST API into the articles, with the ids, that the site's feed gives. */
export function readWordPress(text: string, source: Source): Feed {
  const result = parse(text)
  if (!result.ok) throw new FeedError('malformed', feedProblem('feed.invalidWordPress'))
  const envelope = fields(result.value)
  const site = fields(envelope[SITE])
  const subject = fields(site.subject)
  const feed: Feed = {
    format: 'json',
    title: [subject.name, site.name].map(name).filter(Boolean).join(' – '),
    siteUrl: resolveUrl(string(subject.link) || string(site.home), source.url),
    description: name(site.description) || undefined,
    icon: resolveUrl(string(site.site_icon_url), source.url),
    items: [],
    warnings: [],
    truncated: false,
  }
  const drafts = list(envelope.posts)
    .flat()
    .map((post) => readPost(fields(post), source.url))
  feed.items = finishItems(drafts, feed, source.url)
  return feed
}

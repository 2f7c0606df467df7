import { asMarkdown } from '../../article/as-markdown.ts'
import { blockquote, escapeAddress, escapeLine, escapeLines } from '../../article/markdown/escape.ts'
import { cleanLink } from '../../article/strings/clean-link.ts'
import type { Article, Exported } from '../../library/index.ts'
import type { Note } from '../../model/annotations.ts'
import { tagLabel } from '../keeping/tags.ts'
import { headlineOf } from '../reading/titles.ts'
import { t } from '../text/messages.ts'

/** File systems allow 255 bytes, and Windows 260 characters for the whole path. */
const TITLE_BYTES = 120
const LONGEST_TITLE = 500

const titleOf = (article: Article): string => headlineOf(article, LONGEST_TITLE).headline

/** A name that Windows, macOS, Linux and Obsidian's links all take. */
export function fileNameOf({ article, key }: Pick<Exported, 'article' | 'key'>): string {
  const words = (article.title || article.excerpt)
    .normalize()
    .replace(/[<>:"/\\|?*#^[\]%\p{Cc}\p{Cs}\p{Cn}\p{Bidi_Control}\s]+/gu, ' ')
    .replace(/^[. ]+/, '')
    .replace(/^(con|prn|aux|nul|(?:com|lpt)[\d¹²³]) *\.[. ]*/i, '$1 ')
  const { read } = new TextEncoder().encodeInto(words, new Uint8Array(TITLE_BYTES))
  return `${words.slice(0, read).trim()} (${key.toString(36).slice(-7)}).md`.trim()
}

/** A JSON string is a YAML string, once the characters that YAML forbids or breaks lines at are escaped too. */
const yamlString = (text: string): string =>
  JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** Obsidian's tags have no spaces or punctuation, and are never only digits. */
const asTag = (name: string): string =>
  tagLabel(name)
    .replace(/[\s!-,.:-@[-^`{-~]+/g, '-')
    .replace(/^\d+$/, '_$&')

function frontMatter(article: Article): string {
  const { author, feedTitle, url, published, time, tags } = article
  const texts = { title: titleOf(article), author, feed: feedTitle, url: url && cleanLink(url) }
  const dates = { published, received: time === published ? undefined : time }
  return [
    '---',
    ...Object.entries(texts).flatMap(([name, text]) => (text ? `${name}: ${yamlString(text)}` : [])),
    ...Object.entries(dates).flatMap(([name, at]) => (at ? `${name}: ${new Date(at).toISOString()}` : [])),
    `tags: [${tags.map(asTag).map(yamlString).join(', ')}]`,
    '---',
  ].join('\n')
}

/** One story as a Markdown file. It holds nothing of the moment, so an unchanged story gives the same file. */
export function markdownOf({ article, highlights, notes }: Exported, withText: boolean): string {
  const { url, body } = article
  const written = (all: Note[]): string[] => all.map(({ text }) => escapeLines(text))
  const section = (title: string, blocks: string[]): string[] =>
    blocks.some(Boolean) ? [`## ${title}`, ...blocks] : []
  // Where the publisher has withdrawn the text, the one that was kept is all there is.
  const text = withText && (body?.fullText ?? (body?.html.trim() ? body : body?.kept?.at(-1)))
  const blocks = [
    frontMatter(article),
    `# ${escapeLine(titleOf(article))}`,
    ...(url ? [`[${t('reader.original')}](${escapeAddress(cleanLink(url))})`] : []),
    ...section(t('markdown.notes'), written(notes)),
    ...section(
      t('highlights.title'),
      highlights.flatMap((each) => [blockquote(each.exact), ...written(each.notes)]),
    ),
    ...section(t('markdown.text'), text ? [asMarkdown(text.html, text.baseUrl, url)] : []),
  ]
  return `${blocks.join('\n\n')}\n`
}

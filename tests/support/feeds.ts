const escape = (text) => text.replace(/&/g, '&amp;').replace(/</g, '&lt;')
const tag = (name, value) => (value ? `<${name}>${escape(String(value))}</${name}>` : '')

const HOUR = 3_600_000
export const LONG_AGO = Date.UTC(2024, 0, 31)

/** An RSS file. An item is a title, or an object of fields; unless they say otherwise, each is an hour older than the last. */
export function rss(title, items, { site = 'https://site.example/', newest = LONG_AGO } = {}) {
  const entries = items.map((item, index) => {
    const fields = typeof item === 'string' ? { title: item } : item
    const slug = encodeURIComponent(
      `${title} ${fields.guid ?? fields.title}`.toLowerCase().replace(/\s+/g, '-'),
    )
    const { guid = slug, link = `${site}posts/${slug}`, date = newest - index * HOUR } = fields
    const { html = `<p>The text of ${escape(fields.title ?? '')}.</p>` } = fields
    return `<item>${tag('title', fields.title)}${tag('link', link)}
      ${guid ? `<guid isPermaLink="false">${escape(guid)}</guid>` : ''}
      ${tag('pubDate', date && new Date(date).toUTCString())}${tag('dc:creator', fields.author)}
      ${tag('category', fields.category)}${tag('description', html)}${fields.extra ?? ''}</item>`
  })
  return `<?xml version="1.0"?>
<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/"><channel>${tag('title', title)}${tag('link', site)}
${entries.join('\n')}</channel></rss>`
}

/** "Story 1" to "Story n". */
export const numbered = (count, name = 'Story') => Array.from({ length: count }, (_, i) => `${name} ${i + 1}`)

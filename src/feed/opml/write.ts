export interface OpmlFeed {
  url: string
  title: string
  siteUrl?: string
  folder: string[]
}

// XML cannot hold these even as references.
// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g
const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Tabs and line ends go as references, since a parser turns plain ones into spaces. */
function attribute(name: string, value?: string): string {
  if (value === undefined) return ''
  const text = value.toWellFormed().replace(FORBIDDEN, '')
  return ` ${name}="${text.replace(/[&<>"\t\n\r]/g, (sign) => NAMED[sign] ?? `&#${sign.charCodeAt(0)};`)}"`
}

function outlines(feeds: OpmlFeed[], depth: number): string[] {
  const indent = '  '.repeat(depth + 2)
  const named = (name: string): string =>
    `${indent}<outline${attribute('text', name)}${attribute('title', name)}`
  const folders = new Set(feeds.flatMap(({ folder }) => folder[depth] ?? []))
  return [
    ...[...folders].flatMap((name) => [
      `${named(name)}>`,
      ...outlines(
        feeds.filter(({ folder }) => folder[depth] === name),
        depth + 1,
      ),
      `${indent}</outline>`,
    ]),
    ...feeds
      .filter(({ folder }) => folder.length === depth)
      .map(
        ({ title, url, siteUrl }) =>
          `${named(title)} type="rss"${attribute('xmlUrl', url)}${attribute('htmlUrl', siteUrl)}/>`,
      ),
  ]
}

export function writeOpml(feeds: OpmlFeed[], now: number): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<opml version="2.0">',
    '  <head>',
    '    <title>Tidings subscriptions</title>',
    `    <dateCreated>${new Date(now).toUTCString()}</dateCreated>`,
    '  </head>',
    '  <body>',
    ...outlines(feeds, 0),
    '  </body>',
    '</opml>\n',
  ].join('\n')
}

import Turndown from 'turndown'
import { tables } from 'turndown-plugin-gfm'
import { escapeAddress, escapeLine, escapeMarkdown } from './escape.ts'

const converter = new Turndown({ headingStyle: 'atx', bulletListMarker: '-', emDelimiter: '*', hr: '***' })
converter.escape = escapeMarkdown
converter.use(tables)

const rule = (filter: string, replacement: (content: string, node: HTMLElement) => string): unknown =>
  converter.addRule(filter, { filter: (node) => node.matches(filter), replacement })

rule('del, s', (content) => `~~${content}~~`)
rule('a[href]', (content, link) =>
  content.trim()
    ? `[${content.trim().replace(/\s*\n\s*/g, ' ')}](${escapeAddress(link.getAttribute('href')!)})`
    : '',
)
rule('img[src]', (_, image) => {
  const alt = escapeLine(image.getAttribute('alt') ?? '')
  return image.matches('.prose-emoji') ? alt : `![${alt}](${escapeAddress(image.getAttribute('src')!)})`
})
rule('pre', (_, pre) => {
  const code = pre.textContent.replace(/\n$/, '')
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `\n\n${fence}\n${code}\n${fence}\n\n`
})
rule('[data-tex]', (_, formula) => {
  const sign = formula.dataset.tex === 'display' ? '$$' : '$'
  // A reader that knows no formulas must find no tag here.
  return sign + formula.textContent.replace(/\s+/g, ' ').replaceAll('<', '\\lt ').trim() + sign
})
// A row of a Markdown table is one line.
rule('th, td', (content, cell) => {
  const line = content.trim().replace(/\s*\n\s*/g, ' ')
  return `${cell.previousElementSibling ? '' : '|'} ${line.replace(/(?<!\\)\|/g, '\\|')} |`
})

/** A Markdown table must begin with a row of headings, as wide as any other. */
function addHeadings(table: HTMLTableElement): void {
  const make = (tag: string): HTMLElement => table.ownerDocument.createElement(tag)
  const rows = [...table.rows]
  if (table.caption) table.before(Object.assign(make('p'), { textContent: table.caption.textContent }))
  const isHeaded = rows[0] && [...rows[0].cells].every((cell) => cell.localName === 'th')
  const [head, body, headings] = [make('thead'), make('tbody'), isHeaded ? rows.shift()! : make('tr')]
  const width = rows.reduce((most, row) => Math.max(most, row.cells.length), 1)
  while (headings.children.length < width) headings.append(make('th'))
  // The converter passes over a row that is blank.
  if (!headings.textContent.trim()) headings.firstElementChild!.textContent = '\u200b'
  head.append(headings)
  for (const row of rows) body.append(row)
  table.replaceChildren(head, body)
}

/** A sanitised body as Markdown. */
export function toMarkdown(body: HTMLElement): string {
  for (const table of body.querySelectorAll('table')) addHeadings(table)
  for (const lineBreak of body.querySelectorAll('pre br')) lineBreak.replaceWith('\n')
  return converter.turndown(body)
}

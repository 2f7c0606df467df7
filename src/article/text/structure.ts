import { create, hasWords, isBlank, rename, wrap } from '../dom/elements.ts'
import { written } from '../dom/written.ts'
import { labelOf } from '../strings/labels.ts'

/** The article's own title is the level above this. */
const TOP_HEADING = 3
const LONG_FORMULA = 16

/** Landmarks would pose as parts of the app; the rest are obsolete. */
const PLAINER = {
  div: 'article, section, aside, header, footer, main, nav, address, center, hgroup, fieldset',
  code: 'tt',
  s: 'strike',
}

function repairHeadings(body: Element, open: number[]): void {
  for (const heading of body.querySelectorAll('h1, h2, h3, h4, h5, h6')) {
    if (!hasWords(heading)) {
      rename(heading, 'div')
      continue
    }
    const level = Number(heading.localName[1])
    while ((open.at(-1) ?? 0) >= level) open.pop()
    rename(heading, `h${Math.min(TOP_HEADING + open.length, 6)}`)
    open.push(level)
  }
}

function repairLists(body: Element): void {
  for (const item of body.querySelectorAll(':not(ul, ol) > li')) {
    const before = item.previousElementSibling
    if (before?.localName === 'ul' && !item.previousSibling?.nodeValue?.trim()) before.append(item)
    else wrap(item, create(body, 'ul'))
  }
  for (const list of body.querySelectorAll('ul, ol')) {
    let item: Element | undefined
    for (const child of [...list.childNodes]) {
      if (child.nodeName === 'LI') item = child as Element
      else if (child.nodeName === 'BR' || child.nodeValue?.trim() === '') child.remove()
      else if (item) item.append(child)
      else wrap(child, (item = create(body, 'li')))
    }
  }
  for (const list of body.querySelectorAll('dl')) {
    if (!list.querySelector('dt') || !list.querySelector('dd')) rename(list, 'div')
  }
  for (const part of body.querySelectorAll('dt, dd')) if (!part.closest('dl')) rename(part, 'div')
}

function repairLanguages(body: Element): void {
  for (const element of body.querySelectorAll('[lang]')) {
    const tag = element.getAttribute('lang')!.trim().replaceAll('_', '-')
    if (/^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i.test(tag)) element.setAttribute('lang', tag)
    else element.removeAttribute('lang')
  }
}

function breakBefore(node: Node | null): Node | null {
  const before = node?.previousSibling ?? null
  const found = before instanceof Text && !before.data.trim() ? before.previousSibling : before
  return found?.nodeName === 'BR' ? found : null
}

function dropBlanks(body: Element): void {
  // Two breaks make an empty line. Any more are dropped.
  for (const extra of [...body.querySelectorAll('br')].filter((each) => breakBefore(breakBefore(each))))
    extra.remove()
  for (const paragraph of body.querySelectorAll('p')) {
    const mayBeTarget = written(paragraph, 'id') || paragraph.querySelector('a, span')
    if (!isBlank(paragraph)) continue
    if (mayBeTarget) rename(paragraph, 'div')
    else paragraph.remove()
  }
  for (const cell of body.querySelectorAll('th')) if (!hasWords(cell)) rename(cell, 'td')
  for (const summary of body.querySelectorAll('summary'))
    if (!hasWords(summary)) summary.append(labelOf('details'))
}

/** Lets a table, a listing or a formula scroll sideways, also by keyboard. */
export function scrollable(block: Element): void {
  if (block.closest('.prose-scroll')) return
  const label = labelOf(block.matches('table') ? 'table' : block.matches('pre') ? 'code' : 'formula')
  wrap(
    block,
    create(block, 'div', { class: 'prose-scroll', tabindex: '0', role: 'group', 'aria-label': label }),
  )
}

/** A formula in a line of text may not break, so one that could be wider than a phone also scrolls. */
export function fitFormula(math: Element): void {
  if (math.getAttribute('display') === 'block') scrollable(math)
  else if (math.textContent.replace(/\s/g, '').length > LONG_FORMULA && !math.closest('.prose-scroll, a')) {
    wrap(
      math,
      create(math, 'span', {
        class: 'prose-long-formula',
        tabindex: '0',
        role: 'group',
        'aria-label': labelOf('formula'),
      }),
    )
  }
}

function fitWideBlocks(body: Element): void {
  for (const pre of body.querySelectorAll('pre')) {
    // Mail archives and commit logs put running text in one, and ask for it to be wrapped.
    if (/white-space:\s*pre-(?:wrap|line)/i.test(written(pre, 'style') ?? '')) pre.className = 'prose-wrapped'
  }
  for (const block of body.querySelectorAll('table, pre')) scrollable(block)
  for (const math of body.querySelectorAll('math')) fitFormula(math)
}

/**
 * Makes the feed's outline fit inside the app's, for screen readers and for narrow screens. `outline` holds the
 * levels of the headings that are open, from one part of an article to the next.
 */
export function repairStructure(body: Element, outline: number[]): void {
  for (const [tag, selector] of Object.entries(PLAINER)) {
    for (const element of body.querySelectorAll(selector)) rename(element, tag)
  }
  repairHeadings(body, outline)
  repairLists(body)
  repairLanguages(body)
  dropBlanks(body)
  fitWideBlocks(body)
}

import { create, hasWords, isBlank, rename, wrap } from './elements.ts'
import { written } from '../safety/written.ts'

/** The story's own title is the level above this. */
const TOP_HEADING = 3

/** Landmarks would pose as parts of the app; the rest are obsolete. */
const PLAINER = {
  div: 'article, section, aside, header, footer, main, nav, address, center, hgroup',
  code: 'tt',
  s: 'strike',
}

function mendHeadings(body: Element): void {
  const open: number[] = []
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

function mendLists(body: Element): void {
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

function mendLanguages(body: Element): void {
  for (const element of body.querySelectorAll('[lang]')) {
    const tag = element.getAttribute('lang')!.trim().replaceAll('_', '-')
    if (/^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i.test(tag)) element.setAttribute('lang', tag)
    else element.removeAttribute('lang')
  }
}

function dropBlanks(body: Element): void {
  for (const paragraph of body.querySelectorAll('p')) {
    const mayBeTarget = written(paragraph, 'id') || paragraph.querySelector('a, span')
    if (!isBlank(paragraph)) continue
    if (mayBeTarget) rename(paragraph, 'div')
    else paragraph.remove()
  }
  for (const cell of body.querySelectorAll('th')) if (!hasWords(cell)) rename(cell, 'td')
  for (const summary of body.querySelectorAll('summary')) if (!hasWords(summary)) summary.append('Details')
}

function wrapWideBlocks(body: Element): void {
  for (const block of body.querySelectorAll('table, pre, math[display="block"]')) {
    if (block.closest('.prose-scroll')) continue
    const label = { table: 'Table', pre: 'Code' }[block.localName] ?? 'Formula'
    wrap(
      block,
      create(body, 'div', { class: 'prose-scroll', tabindex: '0', role: 'group', 'aria-label': label }),
    )
  }
}

/** Makes the feed's outline fit inside the app's, for screen readers and for narrow screens. */
export function mendStructure(body: Element): void {
  for (const [tag, selector] of Object.entries(PLAINER)) {
    for (const element of body.querySelectorAll(selector)) rename(element, tag)
  }
  mendHeadings(body)
  mendLists(body)
  mendLanguages(body)
  dropBlanks(body)
  wrapWideBlocks(body)
}

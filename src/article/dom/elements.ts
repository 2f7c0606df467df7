import { inheritAttributes } from './written.ts'

export const BLOCKS =
  'p, div, h1, h2, h3, h4, h5, h6, ul, ol, li, dl, dt, dd, table, td, th, pre, blockquote, figure, section, article, hr'

/** Makes an element in the document of `neighbour`: in an inert one, nothing loads. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  neighbour: Element,
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = neighbour.ownerDocument.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  element.append(...children)
  return element
}

export function moveChildren(from: Node, to: Node): void {
  while (from.firstChild) to.appendChild(from.firstChild)
}

export function rename(element: Element, tag: string): Element {
  if (element.localName === tag) return element
  const heir = element.ownerDocument.createElement(tag)
  // Before the sanitiser, an attribute may have a name that `setAttribute` refuses.
  for (const attribute of element.attributes) heir.setAttributeNode(attribute.cloneNode() as Attr)
  inheritAttributes(heir, element)
  moveChildren(element, heir)
  element.replaceWith(heir)
  return heir
}

export function unwrap(element: Element): void {
  const children = element.ownerDocument.createDocumentFragment()
  moveChildren(element, children)
  element.replaceWith(children)
}

export function wrap(node: ChildNode, wrapper: Element): void {
  node.replaceWith(wrapper)
  wrapper.append(node)
}

/** The text nodes under `root`, but for those inside an element that matches `except`. */
export function textNodes(root: Element, except: string): Text[] {
  const skipped = new Set<Node>(root.querySelectorAll(except))
  const found: Text[] = []
  const visit = (parent: Node): void => {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node instanceof Text) found.push(node)
      else if (!skipped.has(node)) visit(node)
    }
  }
  visit(root)
  return found
}

/** Puts an element in the place of each match. It takes as much of the match as it has text. */
export function replaceText(
  root: Element,
  except: string,
  pattern: RegExp,
  make: (found: string) => Element | undefined,
): void {
  for (const node of textNodes(root, except)) {
    let done = 0
    const text = node.data
    for (const match of text.matchAll(pattern)) {
      const element = make(match[0])
      if (!element) continue
      node.before(text.slice(done, match.index), element)
      done = match.index + element.textContent.length
    }
    if (done > 0) node.data = text.slice(done)
  }
}

/** Whether a screen reader would find words in it. */
export function hasWords(element: Element): boolean {
  const named = element.querySelector('img[alt]:not([alt=""])')
  return named !== null || /[^\s\u200b-\u200f\u2060]/.test(element.textContent)
}

export function isBlank(element: Element): boolean {
  return !hasWords(element) && !element.querySelector('img, audio, video, hr, math')
}

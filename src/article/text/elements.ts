import { inheritAttributes } from '../safety/written.ts'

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

export function rename(element: Element, tag: string): void {
  if (element.localName === tag) return
  const heir = element.ownerDocument.createElement(tag)
  for (const { name, value } of element.attributes) heir.setAttribute(name, value)
  inheritAttributes(heir, element)
  moveChildren(element, heir)
  element.replaceWith(heir)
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

/** Whether a screen reader would find words in it. */
export function hasWords(element: Element): boolean {
  const named = element.querySelector('img[alt]:not([alt=""])')
  return named !== null || /[^\s\u200b-\u200f\u2060]/.test(element.textContent)
}

export function isBlank(element: Element): boolean {
  return !hasWords(element) && !element.querySelector('img, audio, video, hr')
}

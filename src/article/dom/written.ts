// The sanitiser lets no address, id, class or style through. What the feed wrote is kept here, off the
// elements, so an address reaches the page only when a later step has checked it and put it back.
const attributesOf = new WeakMap<Element, Map<string, string>>()

/** How the name of a `style` attribute starts once the sanitiser has disarmed it. */
const DISARMED_STYLE = 'styl&#'

export function rememberAttributes(element: Element): void {
  const attributes = new Map<string, string>()
  for (const { name, value } of element.attributes) {
    attributes.set(name.startsWith(DISARMED_STYLE) ? 'style' : name, value)
  }
  attributesOf.set(element, attributes)
}

export function inheritAttributes(heir: Element, element: Element): void {
  const attributes = attributesOf.get(element)
  if (attributes) attributesOf.set(heir, attributes)
}

/** An attribute as the feed wrote it. Untrusted. */
export function written(element: Element, name: string): string | undefined {
  return attributesOf.get(element)?.get(name)
}

export const writtenNames = (element: Element): string[] => [...(attributesOf.get(element)?.keys() ?? [])]

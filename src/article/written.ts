// The sanitiser lets no address, id, class or style through. What the feed wrote is kept here, off the
// elements, so an address reaches the page only when a later step has checked it and put it back.
const attributesOf = new WeakMap<Element, Map<string, string>>()

/** The name under which `style` attributes are parsed: see `disarm`. */
export const DISARMED_STYLE = 'styl&#101;'

export function rememberAttributes(element: Element): void {
  const attributes = new Map<string, string>()
  for (const { name, value } of element.attributes) {
    attributes.set(name === DISARMED_STYLE ? 'style' : name, value)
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

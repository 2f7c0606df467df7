import { cleanLink } from '../clean-link.ts'
import { written } from '../safety/written.ts'

type Targets = Map<string, HTMLElement>

/** The elements a link can jump to. No id is set on them, so none can collide with the app's. */
export function findTargets(body: Element): Targets {
  const targets: Targets = new Map()
  for (const element of body.querySelectorAll<HTMLElement>('*')) {
    const names = [written(element, 'id'), element.localName === 'a' && written(element, 'name')]
    for (const name of names) if (name && !targets.has(name)) targets.set(name, element)
  }
  return targets
}

function page(url: URL): string {
  return cleanLink(url.host + url.pathname.replace(/\/$/, '') + url.search)
}

function decoded(name: string): string {
  try {
    return decodeURIComponent(name)
  } catch {
    return name
  }
}

/** The place in the body that a link means, written as `href` and resolved to `url`. */
export function targetOf(
  href: string,
  url: URL | undefined,
  article: URL | undefined,
  targets: Targets,
): HTMLElement | undefined {
  const samePage = url && article && page(url) === page(article)
  const name = (href.startsWith('#') ? href : samePage ? url.hash : '').slice(1)
  return targets.get(name) ?? targets.get(decoded(name))
}

/** Moves scroll and focus by hand, because the location's hash belongs to the app's routes. */
export function jumpOnActivation(link: HTMLAnchorElement, target: HTMLElement): void {
  const jump = (event: MouseEvent | KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    const folded = target.closest('details')
    if (folded) folded.open = true
    if (!target.matches('[href], [tabindex]')) target.setAttribute('tabindex', '-1')
    target.focus({ preventScroll: true })
    target.scrollIntoView({ block: 'center' })
  }
  link.addEventListener('click', jump)
  if (link.hasAttribute('href')) return
  link.setAttribute('role', 'link')
  link.setAttribute('tabindex', '0')
  link.addEventListener('keydown', (event) => event.key === 'Enter' && jump(event))
}

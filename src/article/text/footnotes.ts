import { cleanLink } from '../strings/clean-link.ts'
import { written } from '../dom/written.ts'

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

/** The name of the place in the body that a link means, written as `href` and resolved to `url`. */
export function placeOf(href: string, url: URL | undefined, article: URL | undefined): string {
  const samePage = url?.hash && article && page(url) === page(article)
  return decoded((href.startsWith('#') ? href : samePage ? url.hash : '').slice(1))
}

/** Moves scroll and focus by hand, because the location's hash belongs to the app's routes. */
function jumpOnActivation(link: HTMLAnchorElement, target: HTMLElement): void {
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

/** Joins links to their places, which may come in a later part. No id is set, so none collides with the app's. */
export class Footnotes {
  readonly #targets = new Map<string, HTMLElement>()
  readonly #waiting = new Map<string, HTMLAnchorElement[]>()

  addTargets(body: Element): void {
    for (const element of body.querySelectorAll<HTMLElement>('*')) {
      for (const given of [written(element, 'id'), element.localName === 'a' && written(element, 'name')]) {
        const name = given && decoded(given)
        if (!name || this.#targets.has(name)) continue
        this.#targets.set(name, element)
        for (const link of this.#waiting.get(name) ?? []) jumpOnActivation(link, element)
      }
    }
  }

  /** Whether the place has been met yet. */
  join(link: HTMLAnchorElement, name: string): boolean {
    const target = this.#targets.get(name)
    if (target) jumpOnActivation(link, target)
    else if (this.#waiting.has(name)) this.#waiting.get(name)!.push(link)
    else this.#waiting.set(name, [link])
    return !!target
  }
}

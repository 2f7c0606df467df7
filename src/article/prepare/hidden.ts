import { matching, styleOf, type Declarations, type StyleRule } from './styles.ts'

/** Players and lazy loaders hide these until a script has dressed them, so they have their own rules. */
const MEDIA = 'img, picture, source, audio, video, iframe, embed, object, param'

const isZero = (length: string | undefined): boolean => /^(?:0*\.?0+[a-z%]*|1px)$/.test(length ?? '')
const isOff = (style: Declarations): boolean =>
  style.get('display') === 'none' || /^(?:hidden|collapse)$/.test(style.get('visibility') ?? '')
const isOn = (style: Declarations): boolean =>
  (style.has('display') && style.get('display') !== 'none') || style.get('visibility') === 'visible'

/** The ways in which mail hides its preview line from clients that ignore `display`. */
function isShrunk(element: Element, style: Declarations): boolean {
  const clipped = /hidden|clip/.test(style.get('overflow') ?? style.get('overflow-y') ?? '')
  const flat = ['max-height', 'height', 'max-width', 'width'].some((side) => isZero(style.get(side)))
  // A frame of no height with padding is how a video keeps its shape.
  if (clipped && flat && !element.querySelector(MEDIA)) return true
  const offScreen = ['left', 'top', 'text-indent'].some((side) => /^-\d{4,}/.test(style.get(side) ?? ''))
  if (offScreen) return true
  // Mail also sets a size of 0 around columns, each of which sets its own again.
  if (isZero(style.get('font-size')) && !element.firstElementChild) return true
  // An element with a transition or animation is about to fade in, and so is not hidden.
  const fades = [...style.keys()].some((name) => /^(?:transition|animation|transform|will-change)/.test(name))
  return style.get('opacity') === '0' && !fades && !element.firstElementChild
}

function hidesItself(element: Element): boolean {
  const style = styleOf(element)
  const hidden = element.getAttribute('hidden')
  if (hidden !== null && hidden !== 'until-found' && !isOn(style)) return true
  return style.size > 0 && (isOff(style) || isShrunk(element, style))
}

/** The elements that the publisher's attributes and styles keep from sight. */
export function findHidden(body: Element, rules: StyleRule[]): Set<Element> {
  const hiding = rules.filter(({ declarations, conditional }) => !conditional && isOff(declarations))
  const byRule = new Set(hiding.flatMap((rule) => matching(body, rule)))
  // Which of two rules wins is not worked out: in doubt, the text shows.
  for (const rule of byRule.size > 0 ? rules : []) {
    if (isOn(rule.declarations)) for (const element of matching(body, rule)) byRule.delete(element)
  }
  const hidden = new Set<Element>()
  for (const element of body.querySelectorAll(`:not(${MEDIA})`)) {
    const isHidden = hidesItself(element) || (byRule.has(element) && !isOn(styleOf(element)))
    if (isHidden && !element.parentElement?.closest('svg, math')) hidden.add(element)
  }
  return hidden
}

import { styleText } from './styles.ts'

// An image runs no script and loads nothing. But a person can open one in a tab of its own, so it holds neither.
const SHAPES = new Set(
  `svg g defs symbol use switch path rect circle ellipse line polyline polygon text tspan textPath title desc image
  marker pattern mask clipPath linearGradient radialGradient stop filter foreignObject`.split(/\s+/),
)
/** What diagram tools write their labels in. */
const LABELS = new Set('div p span b i em strong br sub sup font code'.split(' '))
const DROPPED = /^(?:script|metadata|iframe|object|embed|set|animate.*)$/i
const OUTSIDE = /@import[^;]*|(?:url|image-set|src)\(\s*(?!["']?#)[^)]*\)?|\\/gi
const INNER_ADDRESS = /^(?:#|data:image\/(?:png|jpeg|gif|webp)[;,])/
const XHTML = 'http://www.w3.org/1999/xhtml'

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/[^\t\n\r -\ufffd]/g, '')

export const referenceOf = (element: Element): string =>
  (element.getAttribute('href') ?? element.getAttribute('xlink:href') ?? '').trim()

function attributesOf(element: Element, overrides: Record<string, string>): string {
  const all = new Map<string, string>()
  for (const { name, value } of element.attributes) {
    const isPlain = /^(?!on|xmlns|href|src)[a-z][\w-]*$/i.test(name) || name === 'xml:space'
    if (isPlain) all.set(name, value.replace(OUTSIDE, 'none'))
  }
  const style = styleText(element)
  if (style) all.set('style', style.replace(OUTSIDE, 'none'))
  if (INNER_ADDRESS.test(referenceOf(element))) all.set('href', referenceOf(element))
  for (const [name, value] of Object.entries(overrides)) all.set(name, value)
  return [...all].map(([name, value]) => ` ${name}="${escaped(value)}"`).join('')
}

function writeNode(node: Node): string {
  if (!(node instanceof Element)) return escaped(node.nodeValue ?? '')
  const name = node.localName
  // The sanitiser renames <style> to <noembed>.
  if (name === 'style' || name === 'noembed')
    return `<style>${escaped(node.textContent.replace(OUTSIDE, 'none'))}</style>`
  if (DROPPED.test(name)) return ''
  const isHtml = node.namespaceURI === XHTML
  const inside = [...node.childNodes].map(writeNode).join('')
  if (name === 'a' && !isHtml && !node.closest('text'))
    return `<g${attributesOf(node, { href: '#' })}>${inside}</g>`
  if (isHtml ? !LABELS.has(name) : !SHAPES.has(name) && !/^fe[A-Z]\w*$/.test(name)) return inside
  return `<${name}${attributesOf(node, isHtml ? { xmlns: XHTML } : {})}>${inside}</${name}>`
}

/** A drawing as a file of its own, of a given size, with the shapes that it borrows from elsewhere in the page. */
export function writeSvg(svg: Element, size: { width: number; height: number }, borrowed: Element[]): string {
  const root = { xmlns: 'http://www.w3.org/2000/svg', width: String(size.width), height: String(size.height) }
  const definitions = borrowed.length > 0 ? `<defs>${borrowed.map(writeNode).join('')}</defs>` : ''
  return `<svg${attributesOf(svg, root)}>${definitions}${[...svg.childNodes].map(writeNode).join('')}</svg>`
}

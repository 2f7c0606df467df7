import { styleOf } from './styles.ts'
import { create } from '../dom/elements.ts'
import { referenceOf, writeSvg } from './svg.ts'
import { labelOf } from '../strings/labels.ts'

/** Pixels to each unit, in text of the usual size. */
const UNITS: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  em: 18,
  rem: 16,
  ex: 8.5,
  mm: 3.78,
  cm: 37.8,
  in: 96,
}
const ICON = 48
const COLUMN = 720
const DRAWN = 'path, rect, circle, ellipse, line, polyline, polygon, text, use, image, foreignObject'
const FORMULA = 'mjx-container, [class*="MathJax"], [class*="mjx-"], .mjpage, .math'
/** Each drawing gets its own copy of the shapes that it refers to, so a small page could otherwise grow without bound. */
const MAX_BORROWED = 2 ** 22

function pixels(length: string | null | undefined): number | undefined {
  const [, number, unit = ''] = /^(-?[\d.]+)([a-z]*)$/.exec(length?.trim() ?? '') ?? []
  return Number(number) * (UNITS[unit] ?? NaN) || undefined
}

function sizeOf(svg: Element): { width: number; height: number; stated: boolean } {
  const style = styleOf(svg)
  const [width, height] = ['width', 'height'].map(
    (side) => pixels(style.get(side)) ?? pixels(svg.getAttribute(side)),
  )
  const [, , across = 0, down = 0] = (svg.getAttribute('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number)
  const ratio = across > 0 && down > 0 ? across / down : undefined
  const natural = pixels(style.get('max-width')) ?? (across > ICON ? COLUMN : across || 300)
  const wide = width ?? (height && ratio ? height * ratio : natural)
  return { width: wide, height: height ?? (ratio ? wide / ratio : 150), stated: !!(width ?? height) }
}

function nameOf(svg: Element): string {
  const [title, description] = ['title', 'desc'].map(
    (tag) => svg.querySelector(`:scope > ${tag}`)?.textContent,
  )
  const words = [...svg.querySelectorAll('text, foreignObject')].map((text) => text.textContent).join(' ')
  const label = svg.getAttribute('aria-label') ?? svg.parentElement?.getAttribute('aria-label')
  return ([label, title, description, words].find((name) => name?.trim()) ?? '').replace(/\s+/g, ' ').trim()
}

/** MathJax and icon sets keep their shapes in one hidden drawing, to which the others refer. */
function borrowedBy(svg: Element, shapes: Map<string, Element>): Element[] {
  const found = new Set([svg])
  for (const element of found) {
    for (const use of element.querySelectorAll('use')) {
      const shape = shapes.get(referenceOf(use).slice(1))
      if (shape && !svg.contains(shape) && !shape.contains(svg)) found.add(shape)
    }
  }
  return [...found].slice(1)
}

/** Turns each inline SVG into an image, which can neither run, load nor restyle anything. */
export function replaceDrawings(body: Element, hidden: Set<Element>): void {
  const drawings = [...body.querySelectorAll('svg')].filter((svg) => !svg.parentElement!.closest('svg'))
  if (drawings.length === 0) return
  const shapes = new Map([...body.querySelectorAll('svg [id]')].map((shape) => [shape.id, shape]))
  let room = MAX_BORROWED
  for (const svg of drawings) {
    const size = sizeOf(svg)
    const isFormula = !!svg.closest(FORMULA) || /ex$/.test(svg.getAttribute('width') ?? '')
    const alt = nameOf(svg) || (isFormula ? labelOf('formula') : '')
    const isSmall = Math.max(size.width, size.height) <= ICON
    const isOrnament = !alt && svg.getAttribute('aria-hidden') === 'true' && (isSmall || !size.stated)
    const draws = [...svg.querySelectorAll(DRAWN)].some(
      (shape) =>
        !shape.closest('defs, symbol') &&
        (shape.localName !== 'use' || shapes.has(referenceOf(shape).slice(1))),
    )
    // KaTeX's drawings are bars and roots hundreds of ems wide, which only its style sheet clips.
    if (hidden.has(svg) || isOrnament || !draws || svg.closest('.katex')) {
      svg.remove()
      continue
    }
    const borrowed = room > 0 ? borrowedBy(svg, shapes) : []
    const file = writeSvg(svg, size, borrowed).toWellFormed()
    if (borrowed.length > 0) room -= file.length
    const [width, height] = [size.width, size.height].map((side) => String(Math.max(3, Math.round(side))))
    const image = create(svg, 'img', {
      src: `data:image/svg+xml,${encodeURIComponent(file)}`,
      alt,
      width: width!,
      height: height!,
    })
    if (isFormula) image.setAttribute('data-drop', String(pixels(styleOf(svg).get('vertical-align')) ?? 0))
    if (isFormula) image.setAttribute('data-formula', svg.closest('[display="true"]') ? 'block' : 'inline')
    svg.replaceWith(image)
  }
}

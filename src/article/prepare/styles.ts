// The policy forbids inline style even in an inert document, so `element.style` is always empty here.

export type Declarations = ReadonlyMap<string, string>

export interface StyleRule {
  selector: string
  declarations: Declarations
  /** It applies only on some screens. */
  conditional: boolean
}

const NONE: Declarations = new Map()
const MAX_RULES = 2000
const OF_INTEREST = /display|visibility|white-space|opacity/i
/** Rules for printing or small screens are ignored. */
const ELSEWHERE = /print|max-(?:device-)?width|keyframes/i

function parseDeclarations(text: string): Declarations {
  const declarations = new Map<string, string>()
  for (const part of text.toLowerCase().split(';')) {
    const colon = part.indexOf(':')
    if (colon > 0)
      declarations.set(
        part.slice(0, colon).trim(),
        part
          .slice(colon + 1)
          .split('!', 1)[0]!
          .trim(),
      )
  }
  return declarations
}

/** The text of a `style` attribute, also under the names that the sanitiser gives it. */
export function styleText(element: Element): string | null {
  if (!element.hasAttributes()) return null
  return (
    element.getAttribute('style') ?? element.getAttribute('styl&#101;') ?? element.getAttribute('styl&#69;')
  )
}

export function styleOf(element: Element): Declarations {
  const text = styleText(element)
  return text ? parseDeclarations(text) : NONE
}

/** The rules of a document's own `<style>` elements that can hide text or keep its lines. */
export function readSheets(page: Document): StyleRule[] {
  const rules: StyleRule[] = []
  // The sanitiser renames <style> to <noembed>.
  for (const sheet of page.querySelectorAll('style, noembed')) {
    if (sheet.closest('svg, noscript, no-script') || ELSEWHERE.test(sheet.getAttribute('media') ?? ''))
      continue
    const open: string[] = []
    const text = sheet.textContent.replace(/\/\*[^]*?(?:\*\/|$)|<!--|-->/g, '')
    for (const [, before = '', brace] of text.matchAll(/([^{}]*)([{}]|$)/g)) {
      if (brace === '{') open.push(before.split(';').at(-1)!.trim())
      const selector = brace === '}' && open.pop()
      if (!selector || !OF_INTEREST.test(before) || rules.length >= MAX_RULES || open.length > 3) continue
      if (open.some((outer) => ELSEWHERE.test(outer) || !outer.startsWith('@'))) continue
      rules.push({ selector, declarations: parseDeclarations(before), conditional: open.length > 0 })
    }
  }
  return rules
}

export function matching(body: Element, { selector }: StyleRule): Element[] {
  try {
    return [...body.querySelectorAll(selector)]
  } catch {
    // A browser skips a rule whose selector it cannot read.
    return []
  }
}

import { decodeEntities, htmlEntity } from './entities.ts'

const MAX_ENTITY_LENGTH = 4096
const MAX_EXPANSION = 1 << 20
const DECLARATION = /<!ENTITY\s+([\w.-]{1,64})\s+(?:"([^"]*)"|'([^']*)')/g

/** The index after the `>` of the `<!…` declaration at `start`, or -1 where it never closes. */
export function declarationEnd(text: string, start: number): number {
  let inSubset = false
  for (let at = start + 2; at < text.length; at++) {
    const character = text[at]
    if (character === '"' || character === "'") at = text.indexOf(character, at + 1)
    else if (character === '<' && text.startsWith('<!--', at)) at = text.indexOf('-->', at + 4)
    else if (character === '[' || character === ']') inSubset = character === '['
    else if (character === '>' && !inSubset) return at + 1
    if (at < 0) break
  }
  return -1
}

/** The internal entities of a DOCTYPE. External ones are never read, and expansion has a budget. */
export class DeclaredEntities {
  private readonly values = new Map<string, string>()
  private budget = MAX_EXPANSION

  declare(doctype: string): void {
    for (const [, name = '', double, single = ''] of doctype.matchAll(DECLARATION)) {
      if (this.values.has(name)) continue
      const value = decodeEntities(double ?? single, (inner) => this.expand(inner) ?? htmlEntity(inner))
      if (value.length <= MAX_ENTITY_LENGTH) this.values.set(name, value)
    }
  }

  expand(name: string): string | undefined {
    const value = this.values.get(name)
    if (value === undefined || value.length > this.budget) return undefined
    this.budget -= value.length
    return value
  }
}

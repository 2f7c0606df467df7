import { NodeType, type XmlParser } from '../../../xml/index.ts'
import { VOID_TAGS } from '../../text/html-tags.ts'
import { checkDepth } from '../../core/limits.ts'
import { Namespaces } from './namespaces.ts'
import { resolveUrl } from '../../text/url.ts'
import { feedProblem } from '../../core/model.ts'

/** What an element inherits from those around it. */
export interface Scope {
  namespaces: Namespaces
  base: string
  /** Whether `base` comes from an `xml:base` rather than the feed's address. */
  hasBase: boolean
  language: string | undefined
}

const MAX_BASE_LENGTH = 2048

/** Walks the structure of a feed: which element this is, what it inherits, and where its parent ends. */
export class Walker {
  readonly xml: XmlParser
  /** The current element, such as 'pubdate' or 'media:content'. */
  key = ''
  scope: Scope
  /** The input ran out inside an element. */
  ended = false
  /** How many more characters may be read a second time, to recover from elements left open. */
  rereadBudget: number
  private readonly open: { name: string; scope: Scope }[] = []

  /** Starts at the root element. `core` is the key prefix of the format's own elements. */
  constructor(xml: XmlParser, url: string, core: string) {
    this.xml = xml
    this.rereadBudget = xml.text.length * 8
    this.scope = this.scopeIn({
      namespaces: new Namespaces(undefined, core),
      base: url,
      hasBase: false,
      language: undefined,
    })
  }

  get depth(): number {
    return this.open.length
  }

  /** Goes into the current element; false where it is empty. Follow with `next()` until that is false. */
  enter(): boolean {
    if (this.xml.isEmpty) return false
    checkDepth(this.open.push({ name: this.xml.nodeName.toLowerCase(), scope: this.scope }))
    return true
  }

  /** Steps to the next child of the element last entered; at its end, leaves it and gives false. */
  next(): boolean {
    const { xml } = this
    const parent = this.open[this.open.length - 1]!
    while (xml.readTag()) {
      if (xml.nodeType === NodeType.Element) {
        this.scope = this.scopeIn(parent.scope)
        this.key = this.scope.namespaces.keyOf(xml.nodeName)
        return true
      }
      const name = xml.nodeName.toLowerCase()
      if (name === parent.name) {
        this.open.pop()
        return false
      }
      if (this.isOpen(name)) return this.abandon()
      if (!VOID_TAGS.has(name)) xml.warn(feedProblem('feed.strayEndTag'))
    }
    this.ended = true
    this.open.pop()
    return false
  }

  /** Leaves an element that lacks its end tag, so that its parent sees the current tag. */
  abandon(): false {
    this.xml.warn(feedProblem('feed.unclosedTag', { tag: this.open.pop()?.name ?? '' }))
    this.xml.nodeEnd = this.xml.nodeStart
    return false
  }

  isOpen(lowerCaseName: string): boolean {
    return this.open.some(({ name }) => name === lowerCaseName)
  }

  resolve(reference: string | undefined): string | undefined {
    return resolveUrl(reference, this.scope.base)
  }

  /** The scope of the current element, given its parent's. */
  scopeIn(outer: Scope): Scope {
    const { xml } = this
    const attributes = xml.rawData
    if (!attributes || !/xml(?:ns|:)/i.test(attributes)) return outer
    const scope = { ...outer }
    for (let index = 0; index < xml.attributeCount; index++) {
      const name = xml.attributeName(index).toLowerCase()
      if (name === 'xml:lang') {
        scope.language = xml.attributeValue(index).trim() || undefined
      } else if (name === 'xml:base') {
        const base = resolveUrl(xml.attributeValue(index), outer.base)
        // Every relative link repeats its base, so a huge one would multiply the feed's size.
        if (base && base.length <= MAX_BASE_LENGTH) Object.assign(scope, { base, hasBase: true })
      } else if (name === 'xmlns' || name.startsWith('xmlns:')) {
        if (scope.namespaces === outer.namespaces) scope.namespaces = new Namespaces(outer.namespaces)
        scope.namespaces.declare(name.slice(6), xml.attributeValue(index))
      }
    }
    return scope
  }
}

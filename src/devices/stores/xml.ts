import { NodeType, XmlParser } from '../../xml/index.ts'

export interface Element {
  /** Without its namespace prefix, which each server chooses for itself. */
  name: string
  text: string
  children: Element[]
}

const DEEPEST = 32

/** A reply's root element, and whether it was closed: a listing that was cut short must not pass for a short one. */
export function readXml(bytes: Uint8Array): { root?: Element; whole: boolean } {
  const parser = new XmlParser(bytes)
  const open: Element[] = []
  let root: Element | undefined
  while (open.length < DEEPEST && parser.read()) {
    const parent = open.at(-1)
    if (parser.nodeType === NodeType.Element) {
      const element = { name: parser.nodeName.replace(/^.*:/, ''), text: '', children: [] }
      parent?.children.push(element)
      root ??= element
      if (!parser.isEmpty) open.push(element)
    } else if (parser.nodeType === NodeType.ElementEnd) {
      if (parent?.name === parser.nodeName.replace(/^.*:/, '')) open.pop()
    } else if (parent && (parser.nodeType === NodeType.Text || parser.nodeType === NodeType.CData)) {
      parent.text += parser.nodeData
    }
    if (root && open.length === 0) return { root, whole: true }
  }
  return { root, whole: false }
}

/** The elements of this name, at any depth. */
export const allIn = (element: Element | undefined, name: string): Element[] =>
  element?.children.flatMap((child) => (child.name === name ? [child] : allIn(child, name))) ?? []

export const textIn = (element: Element | undefined, name: string): string =>
  allIn(element, name)[0]?.text.trim() ?? ''

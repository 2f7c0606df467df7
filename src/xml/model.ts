import english from '../messages/en/problem.xml.json' with { type: 'json' }
import { problemsFrom, type Explained } from '../messages/problem.ts'

export const NodeType = {
  None: 0,
  Element: 1,
  ElementEnd: 2,
  Text: 3,
  Comment: 4,
  CData: 5,
  /** A declaration, a processing instruction or a DOCTYPE. */
  Unknown: 6,
} as const

export type NodeType = (typeof NodeType)[keyof typeof NodeType]

export interface XmlOptions {
  /** The HTTP `Content-Type`, for its charset. */
  contentType?: string
}

/** A fault that the parser recovered from. */
export const xmlProblem = problemsFrom(english)

export interface XmlWarning extends Explained {
  /** Counted from 0, like `XmlParser.currentLine`. */
  line: number
}

/** A request that the document cannot answer. Broken markup never throws. */
export class XmlError extends Error {
  override readonly name = 'XmlError'
}

export { decodeBytes, decodeText, type Decoded } from './decode.ts'
export { decodeEntities, decodeHtmlEntities } from './entities.ts'
export { NodeType, XmlError, xmlProblem, type XmlOptions, type XmlWarning } from './model.ts'
export { XmlParser } from './parser.ts'

export { MAX_DEPTH } from './depth.ts'
export { fromNative, toNative } from './native.ts'
export { parse, parseOrNull, type ParseError, type ParseResult } from './parse.ts'
export { stringify, type StringifyOptions } from './stringify.ts'

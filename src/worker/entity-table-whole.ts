export { decodeHTML, decodeHTMLStrict, replaceCodePoint } from 'entities/decode'

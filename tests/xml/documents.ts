import { XmlParser } from '../../src/xml/index.ts'

export const utf8 = (text) => new TextEncoder().encode(text)
export const open = (input, options) =>
  new XmlParser(typeof input === 'string' ? utf8(input) : input, options)

/** Text in a legacy code page, by reversing the platform's decoder. */
export function encode(text, encoding) {
  if (encoding === 'utf-8') return Buffer.from(text)
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16()
  const decoder = new TextDecoder(encoding)
  const table = new Map()
  for (let lead = 0x81; lead < 0xff && /jis|euc|gb|big/.test(encoding); lead++) {
    for (let trail = 0x40; trail < 0xff; trail++)
      table.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail])
  }
  for (let byte = 0; byte < 256; byte++) table.set(decoder.decode(Uint8Array.of(byte)), [byte])
  return Buffer.from([...text].flatMap((character) => table.get(character)))
}

export function snapshot(xml) {
  const attributes = Array.from({ length: xml.attributeCount }, (_, i) => [
    xml.attributeName(i),
    xml.attributeValue(i),
  ])
  return { type: xml.nodeType, name: xml.nodeName, data: xml.nodeData, empty: xml.isEmpty, attributes }
}

/** What `look` sees at each remaining node. */
export function walk(xml, look = snapshot) {
  const seen = []
  while (xml.read()) seen.push(look(xml))
  return seen
}

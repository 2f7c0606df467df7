import fc from 'fast-check'
import { expect, it } from 'vitest'
import { XmlParser } from '../../src/xml/index.ts'
import { encode, open, snapshot, walk } from './documents.ts'

const RUNS = { seed: 1, numRuns: 1000 }
const PIECES = [
  ...'<>/="\'&;[]?! a\n\r\0é港',
  '<a',
  '</a>',
  '<!--',
  '-->',
  '<![CDATA[',
  ']]>',
  '<?',
  '<!DOCTYPE',
  '&#',
]
const soup = fc.array(fc.constantFrom(...PIECES), { size: 'medium' }).map((pieces) => pieces.join(''))
const wide = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be')
const anyBytes = fc.oneof(
  fc.uint8Array({ size: 'medium' }),
  soup.map((text) => Buffer.from(text, 'latin1')),
  fc.tuple(soup, wide).map(([text, encoding]) => encode(`\ufeff${text}`, encoding)),
)

const name = fc.stringMatching(/^[a-zé_][a-zA-Z0-9.:-]{0,5}$/)
const text = fc.string({ unit: fc.constantFrom(...'ab <>&"\'\n]-é港😀'), minLength: 1 })
const escape = (value) => value.replace(/[<&"]/g, (c) => ({ '<': '&lt;', '&': '&amp;', '"': '&#34;' })[c])
const node = (type, more) => ({ type, name: '', data: '', empty: false, attributes: [], ...more })
const leaf = (type, write) => (data) => ({ source: write(data), nodes: [node(type, { data })] })

const { element } = fc.letrec((tie) => ({
  child: fc.oneof(
    { maxDepth: 4 },
    text
      .filter((data) => !data.includes('--') && !data.endsWith('-'))
      .map(leaf(4, (data) => `<!--${data}-->`)),
    text.filter((data) => !data.includes(']]>')).map(leaf(5, (data) => `<![CDATA[${data}]]>`)),
    tie('element'),
  ),
  element: fc
    .tuple(
      name,
      fc.array(fc.tuple(name, text), { maxLength: 3 }),
      fc.array(fc.tuple(text.map(leaf(3, escape)), tie('child')), { maxLength: 3 }),
    )
    .map(([name, attributes, pairs]) => {
      const children = pairs.flat()
      const tag = name + attributes.map(([key, value]) => ` ${key}="${escape(value)}"`).join('')
      const start = node(1, { name, attributes, empty: !children.length })
      if (start.empty) return { source: `<${tag}/>`, nodes: [start] }
      return {
        source: `<${tag}>${children.map((child) => child.source).join('')}</${name}>`,
        nodes: [start, ...children.flatMap((child) => child.nodes), node(2, { name })],
      }
    }),
}))

it('ends on any bytes without an error', () => {
  fc.assert(
    fc.property(anyBytes, (bytes) => walk(open(bytes)).length <= bytes.length),
    RUNS,
  )
})

it('reads a generated document back', () => {
  fc.assert(
    fc.property(element, wide, ({ source, nodes }, encoding) => {
      expect(walk(open(encode(`\ufeff${source}`, encoding)))).toEqual(nodes)
    }),
    RUNS,
  )
})

it("gives a node again after a seek to the node's offset", () => {
  const look = (xml) => ({ ...snapshot(xml), offset: xml.nodeOffset, line: xml.currentLine })
  fc.assert(
    fc.property(
      fc.oneof(
        anyBytes,
        element.map(({ source }) => source),
      ),
      (input) => {
        const xml = open(input)
        for (const seen of walk(xml, look).reverse()) {
          expect(xml.seek(seen.offset)).toBe(true)
          expect(look(xml)).toEqual(seen)
        }
      },
    ),
    RUNS,
  )
})

it('gives the same nodes and warnings wherever the text is cut into pieces', () => {
  const parts = fc.constantFrom(...PIECES, '</', '</a>', '</a>', '<a b="', "<a b= '", '">', '?>')
  fc.assert(
    fc.property(fc.array(parts, { size: 'medium' }), (chosen) => {
      const text = chosen.join('')
      const read = (pieces) => {
        const xml = new XmlParser(Buffer.from(text), {
          decoded: { text, pieces, encoding: 'utf-8', bomLength: 0 },
        })
        const nodes = []
        while (xml.read()) nodes.push([snapshot(xml), xml.nodeOffset, xml.currentLine])
        return [nodes, xml.warnings]
      }
      expect(read(text.split(/(?=<\/)/))).toEqual(read(undefined))
    }),
    { seed: 1, numRuns: 3000 },
  )
})

import { describe, expect, it } from 'vitest'
import { NodeType, XmlError, XmlParser } from '../../src/xml/index.ts'
import { encode, open, walk } from './documents.ts'

const brief = (xml) => `${xml.nodeType}:${xml.nodeName}${xml.nodeData}`
const nodes = (text) => walk(open(text), brief)
const textOf = (text) =>
  walk(open(text), (xml) => (xml.nodeType === NodeType.Text ? xml.nodeData : '')).join('')
function first(text) {
  const xml = open(text)
  xml.read()
  return xml
}

describe('nodes', () => {
  it('numbers the types from 0 to 6', () => {
    expect(NodeType).toEqual({
      None: 0,
      Element: 1,
      ElementEnd: 2,
      Text: 3,
      Comment: 4,
      CData: 5,
      Unknown: 6,
    })
  })

  it('gives comments and CDATA their content as data', () => {
    expect(nodes('<?p a>b?><a>x &amp; y<!-- c --><![CDATA[<&amp;>]]></a >')).toEqual([
      '6:?p a>b?',
      '1:a',
      '3:x & y',
      '4: c ',
      '5:<&amp;>',
      '2:a',
    ])
  })

  it('is at no node before the start and after the end', () => {
    const xml = open('<a/>')
    expect([xml.nodeType, xml.read(), xml.read(), xml.read(), xml.nodeType]).toEqual([
      0,
      true,
      false,
      false,
      0,
    ])
  })

  it('tells an empty element from an open one', () => {
    expect(walk(open('<a/><b c="/"><d e="1" />'), (xml) => xml.isEmpty)).toEqual([true, false, true])
  })

  it('opens a response and a file, with their charsets', async () => {
    const bytes = encode('да', 'koi8-r')
    const type = 'text/xml;charset=koi8-r'
    for (const source of [
      new Response(bytes, { headers: { 'content-type': type } }),
      new Blob([bytes], { type }),
    ]) {
      expect(walk(await XmlParser.open(source), brief)).toEqual(['3:да'])
    }
  })

  it('skips a section with namesakes and unclosed tags inside', () => {
    const xml = first('<a><a><br></a><a/><![CDATA[</a>]]></a><b/>')
    xml.skipSection()
    expect([brief(xml), ...walk(xml, brief)]).toEqual(['2:a', '1:b'])
  })

  it('skips nothing from an empty element', () => {
    const xml = first('<a/><b/>')
    xml.skipSection()
    expect(walk(xml, brief)).toEqual(['1:b'])
  })
})

describe('attributes', () => {
  const xml = first(`<a one="1 &lt; 2" Two = '">' three=3/4 four>`)

  it('reads them by index', () => {
    expect([xml.attributeCount, xml.attributeName(1), xml.attributeValue(0)]).toEqual([4, 'Two', '1 < 2'])
  })

  it('reads them by name, in any case and however quoted', () => {
    expect(['two', 'three', 'four', 'five'].map((name) => xml.attribute(name))).toEqual([
      '">',
      '3/4',
      '',
      undefined,
    ])
    expect([xml.hasAttribute('four'), xml.hasAttribute('five')]).toEqual([true, false])
  })

  it('throws for one that is required or out of range', () => {
    expect(xml.requireAttribute('three')).toBe('3/4')
    expect(() => xml.requireAttribute('five')).toThrow(XmlError)
    for (const index of [-1, 0.5, 4]) expect(() => xml.attributeValue(index)).toThrow(XmlError)
  })

  it('does not let a missing quote swallow the next tag', () => {
    expect(nodes('<a b="1>x</a><c d="2"/>')).toEqual(['1:a', '3:x', '2:a', '1:c'])
  })
})

describe('places', () => {
  it('counts lines from 0 with any line end', () => {
    const lines = walk(
      open('<a/>\n<b/>\r\n<c/>\r<d/>'),
      (xml) => xml.nodeName && xml.nodeName + xml.currentLine,
    )
    expect(lines.filter(Boolean)).toEqual(['a0', 'b1', 'c2', 'd3'])
  })

  it.each([
    ['UTF-8 with a mark', encode('\ufeff<a>é😀\r\n</a>', 'utf-8'), [3, 6, 14]],
    ['UTF-16', encode('\ufeff<a>㰼😀</a>', 'utf-16be'), [2, 8, 14]],
    ['Shift_JIS', encode('<a>港の船です</a>', 'shift_jis'), [0, 3, 13]],
    ['ISO-2022-JP', Buffer.from('<a>\x1b$B<!\x1b(B</a>'), [0, 3, 11]],
  ])('gives offsets in the bytes of %s', (_, bytes, offsets) => {
    expect(walk(open(bytes), (xml) => xml.nodeOffset)).toEqual(offsets)
  })

  it('seeks back and reads on', () => {
    const xml = open('<a>é<b/></a>')
    walk(xml)
    expect([xml.seek(5), brief(xml), ...walk(xml, brief)]).toEqual([true, '1:b', '2:a'])
  })

  it('refuses an offset outside the document', () => {
    for (const offset of [-1, 5, NaN]) expect(() => open('<a/>').seek(offset)).toThrow(XmlError)
  })
})

describe('broken markup', () => {
  it.each([
    ['a bare bracket', '1 < 2 <3', '1 < 2 <3'],
    ['a bracket before a word', '<t>a <b and c</t>', 'a <b and c'],
    ['addresses in brackets', '<a@b.example> <https://b.example>', '<a@b.example> <https://b.example>'],
    ['a bare ampersand', 'R&D ?a=1&copy=2', 'R&D ?a=1&copy=2'],
    ['HTML entities', '&eacute;&nbsp;', 'é\xa0'],
    ['an unknown entity', '&nothing;', '&nothing;'],
    ['control characters', 'a\0b\x0bc', 'abc'],
  ])('reads %s and warns with the line', (_, source, text) => {
    expect(textOf(source)).toBe(text)
    const xml = open(`<r>\n\n${source}</r>`)
    walk(xml)
    expect(xml.warnings[0].line).toBe(2)
  })

  it('mends numeric references', () => {
    expect(textOf('&#146;&#X41;&#55357;&#56832;&#8;&#x110000;')).toBe('’A😀\ufffd')
  })

  it('ends an unclosed section at the next end tag', () => {
    expect(nodes('<a><![CDATA[x</a><b><!-- y</b>')).toEqual(['1:a', '5:x', '2:a', '1:b', '4: y', '2:b'])
  })
})

describe('DOCTYPE', () => {
  it('expands the entities of its subset', () => {
    const doctype = `<!DOCTYPE a [<!-- it's ]> --><!ENTITY b "]>&#233;"><!ENTITY c '&b;!'>]>`
    expect(textOf(`${doctype}<a>&c;</a>`)).toBe(']>é!')
  })

  it('leaves an external entity as written', () => {
    expect(textOf('<!DOCTYPE a [<!ENTITY b SYSTEM "other.xml">]><a>&b;</a>')).toBe('&b;')
  })

  it('bounds nested and repeated expansion', () => {
    const levels = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`)
    const text = textOf(`<!DOCTYPE a [<!ENTITY e0 "ha">${levels.join('')}]><a>&e30;${'&e3;'.repeat(1e4)}</a>`)
    expect(text.length).toBeLessThan(1_200_000)
  })
})

// Only the three steps that no first refresh can do without: parse, store as JSON, and index.
import { parseFeed } from '../../../src/feed/index.ts'
import { htmlToLooseText } from '../../../src/feed/text/plain-text.ts'
import { buildShards } from '../../../src/library/search/segment.ts'
import { SEGMENT } from '../../../src/library/store/kinds.ts'
import { openIndexedDb } from '../../../src/library/store/store.ts'
import { connect, serve } from '../../../src/rpc/index.ts'

const store = openIndexedDb()
const texts = []
const segments = []
let indexer
let written = 0

const write = (values) =>
  store.write(new Map(values.map((value) => [String(++written).padStart(7, '0'), JSON.stringify(value)])))

function indexTexts() {
  indexer ??= connect(new Worker(self.location.href, { type: 'module' }))
  segments.push(indexer.call('buildShards', { texts: texts.splice(0, SEGMENT) }).then(write))
}

serve(self, {
  buildShards: ({ texts }) => buildShards(texts),
  async deliver({ bytes, url, index }) {
    const { items } = parseFeed(bytes, { url })
    if (index) texts.push(...items.map(({ title, html }) => [htmlToLooseText(html), title]))
    if (texts.length >= SEGMENT) indexTexts()
    await write([items])
    return items.length
  },
  async finish() {
    if (texts.length > 0) indexTexts()
    await Promise.all(segments)
  },
})

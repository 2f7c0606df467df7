import { parseFeed } from '../../src/feed/index.ts'

export const FEED_URL = 'https://quay.example/news/feed'
export const read = (text, url = FEED_URL) => parseFeed(Buffer.from(text), { url })

export const rss = (inside, attributes = '') =>
  `<rss version="2.0" ${attributes}><channel><title>Quay</title>${inside}</channel></rss>`
export const atom = (inside, attributes = '') =>
  `<feed xmlns="http://www.w3.org/2005/Atom" ${attributes}><title>Quay</title>${inside}</feed>`
export const json = (fields) =>
  JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', title: 'Quay', ...fields })

export const item = (inside, attributes) => read(rss(`<item>${inside}</item>`, attributes)).items[0]
export const entry = (inside, attributes) => read(atom(`<entry>${inside}</entry>`, attributes)).items[0]
export const titles = (feed) => feed.items.map(({ title }) => title)

export function refusal(input) {
  try {
    parseFeed(typeof input === 'string' ? Buffer.from(input) : input, { url: FEED_URL })
  } catch (error) {
    return error
  }
}

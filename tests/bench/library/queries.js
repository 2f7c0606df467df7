import { launch } from './stage.js'
import { VOCABULARY as WORDS } from './text.js'

/** The search box's own wait after a key. */
const TYPING_MS = 180
/** Each is on nearly every page. */
const [A, B, C, D] = WORDS

export const QUERIES = {
  'a common word': WORDS[40],
  'a rare word': WORDS[59_000],
  'a prefix': WORDS[3000].slice(0, 4),
  'one letter that begins no word': 'ж',
  'two words': `${WORDS[900]} ${WORDS[2000]}`,
  'a phrase': `"${A} ${WORDS[1200]}"`,
  'a rare phrase of common words': `"${[A, B, A, C, B, WORDS[5], D].join(' ')}"`,
  'an exclusion': `${WORDS[5000]} -${WORDS[35]}`,
  'title:': `title:"${WORDS[400]}"`,
  'author:': `author:"${WORDS[400]}"`,
  'category:': `category:"${WORDS[700]}"`,
  'link:': 'link:site7.test',
  Japanese: '東京の天気',
  'an emoji': '🎉',
  'no match': 'zzyzx',
}

/** Milliseconds to the first page of results, in an app that has just been launched. */
export async function timeSearch(stage, page, query) {
  await launch(stage, page)
  await page.evaluate(() => window.probe.sidebar)
  await page.getByRole('searchbox').focus()
  await page.waitForTimeout(TYPING_MS)
  return page.evaluate((hash) => window.probe.show(hash), `#/search/${encodeURIComponent(query)}`)
}

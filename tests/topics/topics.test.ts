import { existsSync, readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { parseFeed } from '../../src/feed/index.ts'
import { groupByTopic, groupByTopicInSlices } from '../../src/topics/index.ts'

const CORPUS = new URL('../../../shared/corpus/', import.meta.url)
const HOUR = 3_600_000
const inOwnFeeds = (titles) => titles.map((title, i) => ({ title, feed: `feed ${i}`, time: i * HOUR }))
const QUAKE = ['Strong earthquake shakes northern Chile', 'Chile earthquake: tsunami warning in the north']

describe('groupByTopic', () => {
  // Two on one event, then two that have only small words in common.
  it.each(
    Object.entries({
      English: [...QUAKE, 'What to do with the old bread', 'What to do with the new tax'],
      German: [
        'Lokführer kündigen Streik bei der Bahn an',
        'Bahn: Lokführer streiken ab Montag',
        'Warum das Brot nicht mehr schmeckt',
        'Warum das Klima nicht mehr wartet',
      ],
      French: [
        'L’incendie de Marseille est maîtrisé',
        'Marseille : un incendie ravage les calanques',
        'Pourquoi le pain est plus cher',
        'Pourquoi le ciel est plus bleu',
      ],
      Russian: [
        'Центробанк повысил ключевую ставку',
        'Ключевая ставка Центробанка выросла до 18%',
        'Что это было после матча',
        'Что это было после дождя',
      ],
      Arabic: [
        'زلزال قوي يضرب شمال المغرب',
        'ارتفاع ضحايا الزلزال في شمال المغرب',
        'ما بعد المباراة في مدريد',
        'ما بعد الانتخابات في لندن',
      ],
      Chinese: ['台风海葵登陆福建沿海', '福建多地因台风海葵停课', '为什么我们需要睡眠', '为什么我们喜欢咖啡'],
      Japanese: [
        '日銀がマイナス金利を解除',
        'マイナス金利の解除を決定 日銀',
        '猫について知っておきたいこと',
        '税について知っておきたいこと',
      ],
      Korean: [
        '한국은행 기준금리 동결',
        '한국은행이 기준금리를 또 동결했다',
        '가을 여행지 추천',
        '프로야구 개막',
      ],
      Thai: ['น้ำท่วมหนักที่เชียงใหม่', 'เชียงใหม่น้ำท่วมหนักสุดในรอบปี', 'ราคาทองวันนี้', 'ผลฟุตบอลเมื่อคืน'],
    }),
  )('joins one event and no more in %s', (_, titles) => {
    expect(groupByTopic(inOwnFeeds(titles))).toEqual([[0, 1]])
  })

  it('makes no topic of one feed’s series', () => {
    const series = [1, 2, 3].map((n) => ({ title: `Building a canoe, part ${n}`, feed: 'a', time: n }))
    expect(groupByTopic(series)).toEqual([])
  })

  it('does not join two series by their standing title', () => {
    const series = (feed, names) => names.map((name) => ({ title: `Weekly Links: ${name}`, feed, time: 0 }))
    const stories = [
      ...series('a', ['owls', 'tides', 'maps', 'bread']),
      ...series('b', ['chess', 'rust', 'jazz', 'moss']),
    ]
    expect(groupByTopic(stories)).toEqual([])
  })

  it('keeps the same words apart when a week lies between them', () => {
    expect(groupByTopic(QUAKE.map((title, i) => ({ title, feed: title, time: i * 168 * HOUR })))).toEqual([])
  })

  it('reads the excerpt of a post without a title', () => {
    const stories = inOwnFeeds(QUAKE).map((story) => ({ ...story, title: '', excerpt: story.title }))
    expect(groupByTopic(stories)).toEqual([[0, 1]])
  })

  it('keeps a topic of 300 feeds whole, and puts it first', () => {
    const many = Array.from({ length: 300 }, (_, i) => ({
      title: `Voyager probe leaves solar system ${i}x`,
      feed: `paper ${i}`,
      time: i * 10_000,
    }))
    const rest = inOwnFeeds(Array.from({ length: 2000 }, (_, i) => `${i}y`))
    expect(groupByTopic([...inOwnFeeds(QUAKE), ...rest, ...many]).map(({ length }) => length)).toEqual([
      300, 2,
    ])
  })

  it('gives groups of two or more feeds that share no story, whatever it is given', () => {
    const word = fc.oneof(fc.constantFrom('quake', 'chile', 'north', '地震', '__proto__'), fc.string())
    const story = fc.record({
      title: fc.array(word, { maxLength: 5 }).map((words) => words.join(' ')),
      feed: fc.constantFrom('a', 'b', 'c'),
      time: fc.constantFrom(0, HOUR, -HOUR, NaN, Infinity),
    })
    const holds = (stories) => {
      const groups = groupByTopic(stories)
      expect(new Set(groups.flat()).size).toBe(groups.flat().length)
      for (const group of groups) expect(new Set(group.map((i) => stories[i].feed)).size).toBeGreaterThan(1)
    }
    fc.assert(fc.property(fc.array(story, { maxLength: 40, size: 'max' }), holds), { seed: 1 })
  })
})

describe.skipIf(!existsSync(CORPUS))('on the corpus', () => {
  const pairsIn = (group) => group.flatMap((a) => group.filter((b) => a < b).map((b) => [a, b]))

  it('joins headlines with a precision of 0.90 and a recall of 0.55', () => {
    let [right, joined, wanted] = [0, 0, 0]
    for (const sample of JSON.parse(readFileSync(new URL('headlines.json', CORPUS), 'utf8'))) {
      const together = ([a, b]) => sample[a].story === sample[b].story
      const pairs = groupByTopic(sample.map(({ title, feed, time }) => ({ title, feed, time }))).flatMap(
        pairsIn,
      )
      joined += pairs.length
      right += pairs.filter(together).length
      wanted += pairsIn([...sample.keys()]).filter(together).length
    }
    expect(right / joined).toBeGreaterThanOrEqual(0.9)
    expect(right / wanted).toBeGreaterThanOrEqual(0.55)
  })

  it('keeps the posts of different real sites apart', () => {
    const files = readdirSync(new URL('real/', CORPUS)).filter((name) => !/^(LICENSE|cases)/.test(name))
    const stories = files.flatMap((file) =>
      parseFeed(readFileSync(new URL(`real/${file}`, CORPUS)), { url: 'https://feed.test/' }).items.map(
        ({ title, html, published }) => ({
          title,
          excerpt: html.replace(/<[^>]*>/g, ' '),
          // Some sites were captured in several formats.
          feed: file.split('.')[0],
          time: published ?? 0,
        }),
      ),
    )
    expect(stories.length).toBeGreaterThan(900)
    expect(groupByTopic(stories)).toEqual([])
  })
})

it('lets other tasks run while it groups in slices, and finds the same', async () => {
  const stories = Array.from({ length: 300 }, (_, i) => ({
    title: `Harbour${i >> 1} closes after storm${i >> 1} floods quay${i >> 1}`,
    feed: `feed ${i % 7}`,
    time: i,
  }))
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 30))
  onTestFinished(() => clock.mockRestore())
  let answered = false
  setTimeout(() => (answered = true))
  const groups = await groupByTopicInSlices(stories)
  expect(answered).toBe(true)
  expect(groups).toHaveLength(150)
  expect(groups).toEqual(groupByTopic(stories))
})

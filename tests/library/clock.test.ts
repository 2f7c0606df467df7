import { describe, expect, it } from 'vitest'
import { DAY, START, testLibrary } from '../support/library.ts'

const YEAR = 365 * DAY
const HOUR = DAY / 24
const TODAY = { kind: 'today' }

describe.each([
  ['a new library', false],
  ['a library in use', true],
])('a clock that is years behind in %s', (_, used) => {
  it('deletes nothing, and once corrected files stories under their day', async () => {
    const { publish, library, clock, mark, titles, pass } = testLibrary()
    if (used) await publish('Hills', ['Scree'])
    clock.now = START - 8 * YEAR
    await publish('Harbour', [
      { title: 'Dated', date: START - 1000 },
      { title: 'Undated', date: null },
    ])
    for (const title of ['Dated', 'Undated']) await mark(title, 'read')
    clock.now = START + 1000
    await publish('Harbour', [{ title: 'Fresh', date: START }])
    await library.settle()
    expect((await titles(TODAY)).sort()).toEqual(['Dated', 'Fresh', 'Undated'])
    await pass(2)
    expect(await library.tidy({})).toBe(0)
  })
})

it('leaves a story that is dated next month where it arrived, when that day comes in the ordinary way', async () => {
  const { publish, library, clock, titles } = testLibrary()
  await publish('Harbour', [{ title: 'Regatta', date: START + 30 * DAY }])
  for (let day = 0; day < 30; day++) {
    clock.now += DAY + 1000
    await library.updateSettings({})
    await library.settle()
  }
  expect(await titles(TODAY)).toEqual([])
})

describe('a clock that is an hour fast', () => {
  async function corrected() {
    const stock = testLibrary()
    await stock.publish('Harbour', ['Tides', 'Gulls'])
    stock.clock.now += HOUR
    await stock.mark('Tides', 'read')
    stock.clock.now -= HOUR
    return stock
  }

  it('leaves no read story in Unread, at once or an hour later', async () => {
    const { titles, clock, library } = await corrected()
    const since = clock.now
    expect(await titles({ kind: 'unread' }, { since })).toEqual(['Gulls'])
    await library.settle()
    clock.now += 2 * HOUR
    expect(await titles({ kind: 'unread' }, { since })).toEqual(['Gulls'])
  })

  it('does not outweigh a later choice on another device', async () => {
    const [fast, other] = [await corrected(), testLibrary(undefined, { now: START + HOUR / 2 })]
    await fast.library.settle()
    await other.publish('Harbour', ['Tides', 'Gulls'])
    await other.mark('Tides', 'read')
    await other.mark('Tides', 'read', false)
    await other.library.restore({ file: await fast.library.backup({ welcomeUrl: '' }), welcomeUrl: '' })
    expect(await other.titles({ kind: 'unread' })).toEqual(['Tides', 'Gulls'])
  })
})

describe('a clock that jumps years ahead', () => {
  async function jumped() {
    const stock = testLibrary()
    await stock.publish('Harbour', ['Tides'])
    await stock.mark('Tides', 'read')
    await stock.publish('Harbour', ['Gulls'])
    await stock.library.unsubscribe({ ids: [(await stock.publish('Hills', ['Scree'])).id], step: 'one' })
    stock.clock.now += 10 * YEAR
    return stock
  }

  it('deletes nothing, and once corrected leaves nothing in the future', async () => {
    const { library, publish, clock, rows } = await jumped()
    await publish('Harbour', ['Gulls', { title: 'Undated', date: null }])
    expect(await library.tidy({})).toBe(0)
    clock.now -= 10 * YEAR
    await library.settle()
    await library.undo({ step: 'one' })
    expect((await rows()).filter(({ time }) => time <= clock.now)).toHaveLength(4)
  })

  it('is believed once a publisher agrees with it', async () => {
    const { library, publish, clock } = await jumped()
    await publish('Harbour', [{ title: 'Fresh', date: clock.now - HOUR }])
    expect(await library.tidy({})).toBe(1)
  })
})

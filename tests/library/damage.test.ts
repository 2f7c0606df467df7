import { describe, expect, it } from 'vitest'
import { numbered } from '../support/feeds.ts'
import { testLibrary } from '../support/library.ts'

const HARBOUR = numbered(150)

/** A library with one record spoiled, opened afresh. */
async function damaged(prefix, spoil) {
  const first = testLibrary()
  await first.library.updateSettings({ fontSize: 20 })
  await first.publish('Harbour', HARBOUR)
  await first.publish('Hills', [{ title: 'Scree', date: 1000 }])
  await first.mark('Story 150', 'starred')
  await first.library.settle()
  const [key, text] = [...first.store.records].find(([key]) => key.startsWith(prefix))
  first.store.records.set(key, spoil(text))
  return { ...testLibrary(first.store), key, spoiled: spoil(text) }
}

describe.each([
  ['cut short', (text) => text.slice(0, -9)],
  ['of the wrong shape', () => '[{"not":"this"}]'],
  ['null', () => 'null'],
])('a record that is %s', (_, spoil) => {
  it.each([
    'head',
    'front',
    'settings',
    'feed:',
    'ledger:',
    'marks:',
    'rows:',
    'bodies:',
    'known:',
    'index',
    'words:',
  ])('is set aside with its text, and a refresh makes the library whole: %s', async (prefix) => {
    const { library, publish, titles, search, idOf, changes, key, spoiled, counts } = await damaged(
      prefix,
      spoil,
    )
    await library.launch({ welcomeUrl: '' })
    expect(await titles()).toHaveLength(151)
    await search('"of story"')
    const lostAddress = prefix === 'feed:' && !spoiled.includes('https')
    if (!lostAddress) await publish('Harbour', [...HARBOUR, { title: 'New', date: 2000 }])

    expect(await titles()).toEqual([...HARBOUR, ...(lostAddress ? [] : ['New']), 'Scree'])
    expect((await library.article({ id: await idOf('Story 150') })).body.html).toContain('Story 150')
    expect(await search('"story 150"')).toEqual(['Story 150'])
    expect((await counts()).starred).toBe(prefix === 'marks:' ? 0 : 1)
    expect(await library.damaged()).toMatchObject([{ key, text: spoiled }])
    expect(changes.some((change) => change.repaired)).toBe(true)
  })
})

// One person's first days with Tidings, the same in every engine. Each step builds on the library that the last left.
import { firstLaunch, importOpml, refresh, subscribe } from './steps/feeds.ts'
import { backUpAndRestore, withTheServerGone } from './steps/keeping.ts'
import { menusAndDialogs, onAPhone, readAndStar, search } from './steps/reading.ts'
import { loseConnections } from './steps/storage.ts'
import { test } from './support/fixtures.ts'

test.describe.configure({ mode: 'serial' })

test('the first launch shows the welcome feed', firstLaunch)
test('subscribes to a feed that uses HTML entities', subscribe)
test('imports and exports OPML', importOpml)
test('refreshes', refresh)
test('reads and stars', readAndStar)
test('uses menus and dialogs', menusAndDialogs)
test('searches', search)
test('reads at a phone’s width, with Back', onAPhone)
test('backs up, and restores into an empty library', backUpAndRestore)
test('loses and doubles no mark when connections to IndexedDB die', loseConnections)
test('launches, searches and stars with the server gone', withTheServerGone)

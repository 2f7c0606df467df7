// One person's first days with Tidings, the same in every engine. Each step builds on the library that the last left.
import { pairTwoDevices } from './steps/devices.ts'
import { changeLayouts, showEveryKindOfStory } from './steps/display.ts'
import { firstLaunch, importOpml, refresh, subscribe } from './steps/feeds.ts'
import { search, tagAndSaveAPage } from './steps/finding.ts'
import { highlightAndExport } from './steps/highlights.ts'
import { backUpAndRestore, keepAStarredText, withTheServerGone } from './steps/keeping.ts'
import { playAQueue } from './steps/listening.ts'
import { giveAPassword, meetABlockedFeed, readItByUserscript } from './steps/reach.ts'
import { menusAndDialogs, onAPhone, readAndStar } from './steps/reading.ts'
import { visitEveryScreen } from './steps/screens.ts'
import { leaveAndComeBack, loseConnections } from './steps/storage.ts'
import { syncWith } from './steps/sync.ts'
import { outliveAnUpdate } from './steps/update.ts'
import { test } from './support/fixtures.ts'

test.describe.configure({ mode: 'serial' })

// These two stay long at other addresses. They come first, as WebKit's private test session then loses Cache Storage.
test('pairs two devices through a store', pairTwoDevices)
test('works on through an update, then takes it', outliveAnUpdate)
test('the first launch shows the welcome feed', firstLaunch)
test('subscribes to a feed that uses HTML entities', subscribe)
test('imports and exports OPML', importOpml)
test('refreshes', refresh)
test('reads and stars', readAndStar)
test('uses menus and dialogs', menusAndDialogs)
test('searches', search)
test('tags a story and saves a page', tagAndSaveAPage)
test('shows pictures, formulas and newsletters, and downloads an episode', showEveryKindOfStory)
test('changes layouts', changeLayouts)
test('keeps a starred text through an edit and unsubscribing', keepAStarredText)
test('is told the ways to a blocked feed', meetABlockedFeed)
test('reads it through the userscript', readItByUserscript)
test('gives a feed its password', giveAPassword)
test('syncs with FreshRSS', syncWith('FreshRSS'))
test('syncs with Miniflux', syncWith('Miniflux'))
test('fits every screen to a phone and a desktop', visitEveryScreen)
test('reads at a phone’s width, with Back', onAPhone)
test('backs up, and restores into an empty library', backUpAndRestore)
test('plays a queue of MP3 and WAV', playAQueue)
test('highlights a story and exports it', highlightAndExport)
test('loses and doubles no mark when connections to IndexedDB die', loseConnections)
test('leaves the page and comes back', leaveAndComeBack)
test('launches, searches and stars with the server gone', withTheServerGone)

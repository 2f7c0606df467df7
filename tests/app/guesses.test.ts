import { expect, it } from 'vitest'
import { feedsOfPopularSite, looksLikeFeed, profileFeed } from '../../src/app/discovery/guesses.ts'
import { sharedAddress } from '../../src/app/shell/shared-address.ts'

const VIDEOS = 'https://www.youtube.com/feeds/videos.xml'

it.each([
  ['https://www.youtube.com/channel/UC12/videos', [`${VIDEOS}?channel_id=UC12`]],
  ['https://m.youtube.com/user/pilot', [`${VIDEOS}?user=pilot`]],
  ['https://youtube.com/playlist?list=PL34', [`${VIDEOS}?playlist_id=PL34`]],
  ['https://www.youtube.com/@pilot', []],
  [`${VIDEOS}?channel_id=UC12`, []],
  ['https://old.reddit.com/r/boats/top/?t=week', ['https://www.reddit.com/r/boats/top/.rss?t=week']],
  ['https://reddit.com/u/pilot', ['https://www.reddit.com/user/pilot/.rss']],
  ['https://reddit.com/', ['https://www.reddit.com/.rss']],
  ['https://github.com/pilot', ['https://github.com/pilot.atom']],
  ['https://github.com/pilot/tides/releases', ['https://github.com/pilot/tides/releases.atom']],
  ['https://github.com/pilot/tides/commits/main', ['https://github.com/pilot/tides/commits/main.atom']],
  [
    'https://github.com/pilot/tides',
    ['releases', 'commits', 'tags'].map((kind) => `https://github.com/pilot/tides/${kind}.atom`),
  ],
  ['https://github.com/orgs/harbour/repositories', ['https://github.com/harbour.atom']],
  ['https://github.com/topics/tides', []],
  ['https://github.com/trending', []],
  ['https://medium.com/@pilot/a-story-12ab', ['https://medium.com/feed/@pilot']],
  ['https://medium.com/tag/sailing/recommended', ['https://medium.com/feed/tag/sailing']],
  ['https://medium.com/harbour/tagged/fog', ['https://medium.com/feed/harbour/tagged/fog']],
  ['https://medium.com/feed/tag/sailing', []],
  ['https://pilot.medium.com/', ['https://pilot.medium.com/feed']],
  ['https://social.example/@pilot', []],
  ['https://notgithub.com/pilot', []],
])('knows the feeds of %s', (address, feeds) => {
  expect(feedsOfPopularSite(address)).toEqual(feeds)
})

it.each([
  ['https://social.example/@pilot', 'https://social.example/@pilot.rss'],
  ['https://social.example/@pilot@home.example', 'https://home.example/@pilot.rss'],
  ['https://social.example/@pilot/12345', undefined],
  ['https://social.example/@pilot.rss', undefined],
  ['https://www.youtube.com/@pilot', undefined],
])('guesses at the Mastodon feed of %s', (address, feed) => expect(profileFeed(address)).toBe(feed))

it.each([
  ['https://a.example/category/boats/feed/', true],
  ['https://a.example/?feed=rss2&cat=3', true],
  ['https://feeds.a.example/boats', true],
  ['https://a.example/feedback', false],
  ['https://a.example/', false],
])('tells whether %s names a feed', (address, answer) => {
  expect(looksLikeFeed(address)).toBe(answer)
})

it.each([
  [{ search: '', hash: '#/unread' }, undefined],
  [{ search: '?utm_source=x', hash: '' }, undefined],
  [{ search: '', hash: '#/add' }, ''],
  [{ search: '', hash: '#/add?url=a.example' }, 'a.example'],
  [{ search: '?url=&text=See+https://a.example/x+now', hash: '' }, 'https://a.example/x'],
])('finds the shared address in %j', (location, address) => {
  expect(sharedAddress(location)).toBe(address)
})

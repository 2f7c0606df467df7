import { SyncError, unless } from '../api/errors.ts'
import { listOf, textOf, webAddress } from '../api/fields.ts'
import type { Http } from '../api/http.ts'
import type { Server } from '../api/server.ts'
import { LABEL, READ, restoreSigns, STARRED } from './items.ts'
import { pull, type GreaderCursor } from './pull.ts'
import { API, Streams } from './streams.ts'

const DEFAULT_FOLDER = 'Uncategorized'
/** FreshRSS names its default category in the user's language, and its API marks it in no other way. */
const DEFAULT_FOLDERS =
  `${DEFAULT_FOLDER}|Unkategorisiert|Sans catégorie|Sin categorizar|Sem categoria|Senza categoria|\
Niet ingedeeld|Pas triat|Brak kategorii|Nezařazeno|Bez kategórie|Kategória nélküli|Neklasificēts|Kategorisiz|\
Без категории|ללא קטגוריה|دسته بندی نشده|未分类|未分類|분류 없음`.split('|')
const SIGNS_IN_NAMES = /[＆＜＞／，；？＼]/g

interface ApiFeed {
  id: string
  url: string
  title?: string
  htmlUrl?: string
  categories?: { label?: string }[]
  'frss:priority'?: string
}

const folderOf = ({ categories }: ApiFeed): string => textOf(listOf(categories)[0]?.label)

/** The Google Reader API, as FreshRSS has it. */
export function googleReader(http: Http): Server<GreaderCursor> {
  const streams = new Streams(http)
  let token: string | undefined

  async function post(path: string, form: [string, string][]): Promise<void> {
    if (!/OK\s*$/.test(await http.text(API + path, { form }))) throw http.badReply()
  }

  async function editTag(ids: string[], tag: string, value: boolean): Promise<void> {
    token ??= (await http.text(`${API}token`)).trim()
    // The ids come last, so that a form which PHP cuts short still says what to do.
    await post('edit-tag', [
      ['T', token],
      [value ? 'a' : 'r', tag],
      ...ids.map((id): [string, string] => ['i', id]),
    ])
  }

  async function hasLabel(name: string): Promise<boolean> {
    const { tags } = await http.json<{ tags: { id: string; type?: string }[] }>(
      `${API}tag/list?output=json`,
      (reply) => reply.tags.every(({ id }) => id),
    )
    return tags.some(({ id, type }) => id === LABEL + name && type === 'tag')
  }

  return {
    async owner() {
      const path = `${API}user-info?output=json`
      return String((await http.json<{ userId: string }>(path, ({ userId }) => userId)).userId)
    },

    async feeds() {
      const { subscriptions } = await http.json<{ subscriptions: ApiFeed[] }>(
        `${API}subscription/list?output=json`,
        (reply) => reply.subscriptions.every(({ id, url }) => textOf(id) && typeof url === 'string'),
      )
      streams.folders = new Set(subscriptions.map(folderOf))
      streams.shownApart = subscriptions.flatMap((feed) => (feed['frss:priority'] === 'feed' ? feed.id : []))
      return subscriptions.map((feed) => ({
        id: feed.id,
        url: feed.url,
        title: restoreSigns(textOf(feed.title), SIGNS_IN_NAMES),
        folder: DEFAULT_FOLDERS.includes(folderOf(feed).trim()) ? '' : folderOf(feed),
        siteUrl: webAddress(feed.htmlUrl),
      }))
    },

    // A hidden feed is in no list but still gives its articles. If it has none, the export still has it.
    hasFeed: async (id, url) =>
      (await streams.ids({ s: id })).length > 0 ||
      (await streams.summary()).feeds.has(id) ||
      !!(await http.text(`${API}subscription/export`).catch(unless(400, 404, 501)))?.includes(
        `xmlUrl="${url.replaceAll('&', '&amp;')}"`,
      ),

    async subscribe(url) {
      const { streamId, error } = await http.json<{ numResults: number; streamId?: string; error?: string }>(
        `${API}subscription/quickadd`,
        ({ numResults }) => numResults >= 0,
        { form: [['quickadd', url]] },
      )
      if (textOf(streamId)) return streamId!
      throw new SyncError('refused', 'sync.noFeedFound', { reason: http.quote(textOf(error)) })
    },

    async editFeed(id, { title, folder }) {
      // It would say "OK" to a folder that has a label's name, and move the feed to the top level.
      const isTaken = !!folder && !streams.folders.has(folder) && (await hasLabel(folder))
      const form: [string, string][] = [
        ['ac', 'edit'],
        ['s', id],
      ]
      if (title) form.push(['t', title])
      // Taking a feed out of any folder puts it in the default one, whatever that is called.
      if (folder !== undefined && !isTaken)
        form.push(folder ? ['a', LABEL + folder] : ['r', LABEL + DEFAULT_FOLDER])
      await post('subscription/edit', form)
      if (isTaken) throw new SyncError('refused', 'sync.folderIsLabel', { folder })
    },

    unsubscribe: (id) =>
      post('subscription/edit', [
        ['ac', 'unsubscribe'],
        ['s', id],
      ]).catch(unless(400)),

    starredIn: async (feed) => streams.entries(await streams.ids({ s: feed, it: STARRED })),
    pull: (held) => pull(streams, held),
    entries: (ids) => streams.entries(ids),
    mark: (ids, flag, value) => editTag(ids, flag === 'read' ? READ : STARRED, value),

    async label(ids, name, value) {
      await editTag(ids, LABEL + name, value)
      // It says "OK" and does nothing where a category has the name, even one that it does not list, and for "0".
      return !value || hasLabel(name)
    },
  }
}

import { SyncError, unless } from '../errors.ts'
import { listOf, textOf, webAddress } from '../fields.ts'
import type { Http } from '../http.ts'
import type { Server } from '../server.ts'
import { LABEL, READ, restoreSigns, STARRED } from './items.ts'
import { pull, type Cursor } from './pull.ts'
import { API, Streams } from './streams.ts'

const DEFAULT_FOLDER = 'Uncategorized'
const SIGNS_IN_NAMES = /[＆＜＞／，；？＼]/g

interface ApiFeed {
  id: string
  url: string
  title?: string
  htmlUrl?: string
  categories?: { label?: string }[]
}

const folderOf = ({ categories }: ApiFeed): string => textOf(listOf(categories)[0]?.label)

/** The Google Reader API, as FreshRSS has it. */
export function googleReader(http: Http): Server<Cursor> {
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
      return subscriptions.map((feed) => ({
        id: feed.id,
        url: feed.url,
        title: restoreSigns(textOf(feed.title), SIGNS_IN_NAMES),
        folder: folderOf(feed) === DEFAULT_FOLDER ? '' : folderOf(feed),
        siteUrl: webAddress(feed.htmlUrl),
      }))
    },

    // An archived feed is in no list but still gives its articles, and an empty one is still counted.
    hasFeed: async (id) =>
      (await streams.ids({ s: id })).length > 0 || (await streams.summary()).feeds.has(id),

    async subscribe(url) {
      const { streamId, error } = await http.json<{ numResults: number; streamId?: string; error?: string }>(
        `${API}subscription/quickadd`,
        ({ numResults }) => numResults >= 0,
        { form: [['quickadd', url]] },
      )
      if (textOf(streamId)) return streamId!
      throw new SyncError('refused', http.quote(textOf(error)) || 'No feed was found.')
    },

    editFeed(id, { title, folder }) {
      const form: [string, string][] = [
        ['ac', 'edit'],
        ['s', id],
      ]
      if (title) form.push(['t', title])
      // Taking a feed out of any folder puts it in the default one, whatever that is called.
      if (folder !== undefined) form.push(folder ? ['a', LABEL + folder] : ['r', LABEL + DEFAULT_FOLDER])
      return post('subscription/edit', form)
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
      if (!value) return true
      // It says "OK" and does nothing where a folder has the name.
      const { tags } = await http.json<{ tags: { id: string; type?: string }[] }>(
        `${API}tag/list?output=json`,
        (reply) => reply.tags.every(({ id }) => id),
      )
      return (
        !streams.folders.has(name) && !tags.some(({ id, type }) => id === LABEL + name && type === 'folder')
      )
    },
  }
}

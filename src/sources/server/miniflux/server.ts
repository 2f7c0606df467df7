import { isRefusal, SyncError, unless } from '../api/errors.ts'
import { textOf, webAddress } from '../api/fields.ts'
import type { Http } from '../api/http.ts'
import type { Entry, Server } from '../api/server.ts'
import { bodyOf, entriesOf, isEntry, listEntries, type ApiEntry } from './entries.ts'
import { isRecent } from './ids.ts'
import { pull, type MinifluxCursor } from './pull.ts'

const DEFAULT_FOLDER = 'All'
const MOST_TOGGLES = 3

interface Category {
  id: number
  title: string
}

/** It also holds the feed's own password and cookie, which are never stored. */
interface ApiFeed {
  id: number
  user_id?: number
  feed_url: string
  site_url?: string
  title?: string
  category?: Category
  parsing_error_message?: string
}

/** Miniflux's own API. Its Google Reader API may not be used by a web page. */
export function miniflux(http: Http): Server<MinifluxCursor> {
  let recent: boolean | undefined
  let categories: Category[] | undefined
  const isRecentServer = async (): Promise<boolean> => (recent ??= await isRecent(http))
  const put = (path: string, json?: object): Promise<string> =>
    http.text(path, { method: 'PUT', json, confirms: true })
  const entry = (id: string): Promise<ApiEntry | undefined> =>
    http.json<ApiEntry>(`/entries/${id}`, isEntry).catch(unless(404))

  /** Categories are never deleted from here: that would delete their feeds. */
  async function categoryId(folder: string, inUse?: string[]): Promise<number> {
    const title = folder || DEFAULT_FOLDER
    categories ??= await http.json<Category[]>('/categories', (all) =>
      all.every(({ title }) => textOf(title)),
    )
    // No two may differ only in case.
    let category = categories.find((each) => each.title.toLowerCase() === title.toLowerCase())
    if (!category) {
      category = await http.json<Category>('/categories', ({ id }) => id > 0, { json: { title } })
      categories.push(category)
    } else if (folder && inUse && category.title !== title) {
      const other = category.title
      if (other === DEFAULT_FOLDER || inUse.includes(other))
        throw new SyncError('refused', 'sync.folderCase', { folder, other })
      await put(`/categories/${category.id}`, { title })
      category.title = title
    }
    return category.id
  }

  /** Older versions can only toggle, so the star is read before each try: a lost reply then does no harm. */
  async function toggleTo(id: string, value: boolean): Promise<void> {
    for (let tries = 0; ; tries++) {
      const now = await entry(id)
      if (!now || now.status === 'removed' || now.starred === value) return
      if (tries === MOST_TOGGLES) throw new SyncError('refused', 'sync.starNotStored')
      await put(`/entries/${id}/bookmark`)
    }
  }

  async function create(url: string, category: number): Promise<string> {
    const json = { feed_url: url, category_id: category }
    return String(
      (await http.json<{ feed_id: number }>('/feeds', ({ feed_id }) => feed_id > 0, { json })).feed_id,
    )
  }

  return {
    owner: async () => String((await http.json<{ id: number }>('/me', ({ id }) => id > 0)).id),

    async feeds() {
      const feeds = await http.json<ApiFeed[]>('/feeds', (all) =>
        all.every(({ id, feed_url }) => id > 0 && typeof feed_url === 'string'),
      )
      return feeds.map((feed) => ({
        id: String(feed.id),
        url: feed.feed_url,
        title: textOf(feed.title),
        folder: feed.category?.title === DEFAULT_FOLDER ? '' : textOf(feed.category?.title),
        siteUrl: webAddress(feed.site_url),
        error: http.quote(textOf(feed.parsing_error_message)) || undefined,
        owner: feed.user_id ? String(feed.user_id) : undefined,
      }))
    },

    hasFeed: async (id) => (await http.text(`/feeds/${id}`).catch(unless(404))) !== undefined,

    async subscribe(url, folder, mayBeSite) {
      const category = await categoryId(folder)
      try {
        return await create(url, category)
      } catch (thrown) {
        if (!mayBeSite || !isRefusal(thrown) || thrown.status !== 500) throw thrown
        const found = await http
          .json<{ url: string }[]>('/discover', Array.isArray, { json: { url } })
          .catch(unless(400, 404, 500))
        const other = webAddress(found?.[0]?.url)
        if (!other || other === url) throw thrown
        return create(other, category)
      }
    },

    async editFeed(id, { title, folder }, inUse) {
      await put(`/feeds/${id}`, {
        title,
        category_id: folder === undefined ? undefined : await categoryId(folder, inUse),
      })
    },

    unsubscribe: async (id) =>
      void (await http.text(`/feeds/${id}`, { method: 'DELETE', confirms: true }).catch(unless(404))),

    async starredIn(feed) {
      const found: ApiEntry[] = []
      for (;;) {
        const query = `feed_id=${feed}&starred=true&order=id&direction=asc&limit=250`
        const after = found.length > 0 ? `&after_entry_id=${found.at(-1)!.id}` : ''
        const list = await listEntries(http, query + after).catch(unless(400))
        found.push(...(list?.entries ?? []))
        if (!list || list.entries.length >= list.total) return entriesOf(found)
        if (list.entries.length === 0) throw http.badReply()
      }
    },

    checkFeed: async (id) => void (await put(`/feeds/${id}/refresh`)),
    pull: (held) => pull(http, held, isRecentServer),

    async entries(ids) {
      const found: Entry[] = []
      for (const id of ids) found.push(...entriesOf([(await entry(id)) ?? []].flat()))
      return found
    },

    async mark(ids, flag, value) {
      const entry_ids = ids.map(Number)
      if (flag === 'read') await put('/entries', { entry_ids, status: value ? 'read' : 'unread' })
      else if (await isRecentServer()) await put('/entries', { entry_ids, starred: value })
      else for (const id of ids) await toggleTo(id, value)
    },

    async position(episode) {
      const file = await http
        .json<{ media_progression: number }>(
          `/enclosures/${episode}`,
          (reply) => reply.media_progression >= 0,
        )
        .catch(unless(404))
      return file?.media_progression
    },

    // Versions before 2.2.0 have no such call.
    setPosition: async (episode, seconds) =>
      (await put(`/enclosures/${episode}`, { media_progression: seconds }).catch(unless(404, 405))) !==
      undefined,

    fullText: async (id) =>
      bodyOf((await http.json<{ content: string }>(`/entries/${id}/fetch-content`, Boolean)).content),
  }
}

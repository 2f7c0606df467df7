import type { Body } from '../../model/index.ts'
import { mediaKind } from '../../model/episodes.ts'
import type { LibraryState } from '../state/state.ts'
import { bodyPages, rowPages } from '../store/pages.ts'

/** An episode by its article and its place among that article's episodes, which outlast its address. */
export interface EpisodePlace {
  id: number
  slot: number
}

interface Candidate extends EpisodePlace {
  url: string
  title: string
}

interface Download {
  url: string
  title: string
}

const BATCH = 512

const fileOf = (url: string): string => url.split(/[?#]/, 1)[0]!.split('/').at(-1)!
const pathOf = (url: string): string => url.split(/[?#]/, 1)[0]!.replace(/^https?:/, '')
const episodesOf = (body: Body | undefined): string[] =>
  (body?.enclosures ?? []).filter(mediaKind).map(({ url }) => new URL(url).href.replace(/#.*/, ''))

/** From the surest to the least sure. All but the first count only where a single episode fits. */
const LIKENESSES: ((download: Download, episode: Candidate) => boolean)[] = [
  (download, episode) => download.url === episode.url,
  (download, episode) => download.title === episode.title && fileOf(download.url) === fileOf(episode.url),
  (download, episode) => pathOf(download.url) === pathOf(episode.url) && !!mediaKind({ url: download.url }),
  (download, episode) => download.title === episode.title,
]

async function allEpisodes({ records, timeline }: LibraryState): Promise<Candidate[]> {
  const ids = timeline.filter(() => true).sort((a, b) => a - b)
  const found: Candidate[] = []
  for (let at = 0; at < ids.length; at += BATCH) {
    const batch = ids.slice(at, at + BATCH)
    const rows = await rowPages.read(records, batch)
    const playable = batch.flatMap((id, i) => (rows[i]?.media ? { id, title: rows[i].title } : []))
    const bodies = await bodyPages.read(
      records,
      playable.map(({ id }) => id),
    )
    playable.forEach((article, i) =>
      episodesOf(bodies[i]).forEach((url, slot) => found.push({ ...article, url, slot })),
    )
  }
  return found
}

/** Finds the episodes of downloads that know only their title and the address that they had at the time. */
export async function findEpisodes(
  state: LibraryState,
  downloads: Download[],
): Promise<(EpisodePlace | null)[]> {
  const episodes = await allEpisodes(state)
  return downloads.map((download) => {
    for (const [rank, isLike] of LIKENESSES.entries()) {
      const [first, second] = episodes.filter((episode) => isLike(download, episode))
      if (first && (!second || rank === 0)) return { id: first.id, slot: first.slot }
    }
    return null
  })
}

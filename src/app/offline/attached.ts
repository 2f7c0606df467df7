import type { Enclosure, Picture } from '../../feed/model.ts'
import type { Article, Body, Episode } from '../../library/index.ts'

const IMAGE_FILE = /\.(?:jpe?g|png|gif|webp|avif|svg)(?:$|[?#])/i
const VIDEO_HEIGHT = /(?<!\d)(?:144|240|360|480|540|720|1080|1440|2160)(?!\d)/

const isPicture = ({ url, type = '' }: Enclosure): boolean =>
  type.startsWith('image') || (!/^(?:audio|video)\//.test(type) && IMAGE_FILE.test(url))

/** Whether two episodes are one file behind a counter's prefix, or one video at two sizes. */
function isSame(a: Episode, b: Episode): boolean {
  const [one, other] = [new URL(a.url), new URL(b.url)]
  if (a.kind !== b.kind || (one.search && other.search && one.search !== other.search)) return false
  const [place, otherPlace] = [one.host + one.pathname, other.host + other.pathname]
  if (place.endsWith(otherPlace) || otherPlace.endsWith(place)) return true
  const [name, otherName] = [place.split('/').at(-1)!, otherPlace.split('/').at(-1)!]
  return (
    a.kind === 'video' &&
    VIDEO_HEIGHT.test(name) &&
    name.replace(VIDEO_HEIGHT, '') === otherName.replace(VIDEO_HEIGHT, '')
  )
}

/** An article's episodes, each once. One stored before its feed's groups were read may list a video many times. */
export function distinctEpisodes({ episodes }: Article): Episode[] {
  // Comparing all with all is only for the few that an item really has.
  const first = episodes.slice(0, 12)
  return episodes.filter(
    (episode, index) => !first.slice(0, index).some((earlier) => isSame(earlier, episode)),
  )
}

/** The pictures that come with a body, which the story shows. */
export function picturesOf({ pictures = [], enclosures = [] }: Body): Picture[] {
  return [...pictures, ...enclosures.filter(isPicture)]
}

/** The attachments that can only be linked to. Video sites attach a Flash player that nothing can open. */
export function filesOf({ body, episodes }: Article): Enclosure[] {
  const played = new Set(episodes.map(({ url }) => url))
  return (body?.enclosures ?? []).filter(
    (file) => !isPicture(file) && !file.type?.includes('flash') && !played.has(file.url),
  )
}

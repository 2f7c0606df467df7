import { isObject, list, string, type Fields } from '../../feed/formats/json/json-feed.ts'
import { STARRED } from './starred.ts'

/** NewsBlur's saved stories in Google Reader's shape. Gives nothing for JSON of another kind. */
export function fromNewsBlur(root: unknown): Fields | undefined {
  const listed = isObject(root) ? root.stories : root
  if (!Array.isArray(listed)) return undefined
  const stories = listed
    .filter(isObject)
    .filter((story) => 'story_permalink' in story || 'story_title' in story)
  if (stories.length === 0 && (listed.length > 0 || listed === root)) return undefined
  const given = isObject(root) ? root.feeds : undefined
  const feeds = (isObject(given) ? Object.values(given) : list(given)).filter(isObject)
  const feedsById = new Map(feeds.map((feed) => [string(feed.id), feed]))
  const items = stories.map((story) => {
    const feed = feedsById.get(string(story.story_feed_id)) ?? {}
    const labels = list(story.user_tags).map((tag) => `user/-/label/${string(tag)}`)
    return {
      // The publisher's own id, unlike the `id` of other readers.
      guid: story.story_guid ?? story.id,
      url: story.story_permalink,
      title: story.story_title,
      content: story.story_content,
      author: story.story_authors,
      published: story.story_date,
      updated: story.story_timestamp,
      categories: [STARRED, ...labels, ...list(story.story_tags)],
      origin: { feedUrl: feed.feed_address, htmlUrl: feed.feed_link, title: feed.feed_title },
    }
  })
  return { id: STARRED, items }
}

import { isWebAddress } from '../../feed/text/url.ts'
import type { Settings } from '../model.ts'
import { CHOICES } from '../subscriptions/identity.ts'
import type { BackupArticle, BackupFeed, BackupHeader } from './format.ts'

/** Gives the value with only the fields that it should have, or throws a sentence about the one at `path`. */
type Shape = ((value: unknown, path: string) => unknown) & { optional?: true }

const is =
  (what: string, test: (value: never) => boolean): Shape =>
  (value, path) => {
    if (!test(value as never))
      throw new Error(`“${path}” ${value === undefined ? 'is missing' : `should be ${what}`}.`)
    return value
  }

const text = is('text', (value) => typeof value === 'string')
const yesOrNo = is('true or false', (value) => typeof value === 'boolean')
const between = (low: number, high: number): Shape =>
  is(`a number from ${low} to ${high}`, (value) => typeof value === 'number' && value >= low && value <= high)
const number = is('a number', Number.isFinite)
const amount = is('a number, not below zero', (value: number) => Number.isFinite(value) && value >= 0)
const time = is(
  'a time in milliseconds',
  (value: number) => Number.isFinite(value) && Math.abs(value) <= 8.64e15,
)
const isWeb = (value: unknown): boolean => typeof value === 'string' && isWebAddress(value)
const address = is('an http or https address', isWeb)
const feedAddress = is(
  'a feed’s address',
  (value) => isWeb(value) || (typeof value === 'string' && /^(file|lost|saved):/.test(value)),
)
const oneOf = (...options: string[]): Shape =>
  is(`one of ${options.join(', ')}`, (value) => options.includes(value))
/** For a field of an object, which may then be absent or null. */
const optional = (shape: Shape): Shape =>
  Object.assign((value: unknown, path: string) => shape(value, path), { optional: true as const })

const aList = is('a list', Array.isArray)
const anObject = is('an object', (value) => typeof value === 'object' && !!value && !Array.isArray(value))

const list =
  (shape: Shape): Shape =>
  (value, path) =>
    (aList(value, path) as unknown[]).map((each, i) => shape(each, `${path}[${i}]`))

const object = (fields: Record<string, Shape>): Shape => {
  const entries = Object.entries(fields)
  return (value, path) => {
    const given = anObject(value, path) as Record<string, unknown>
    const result: Record<string, unknown> = {}
    for (const [name, shape] of entries) {
      const field = given[name]
      if (shape.optional && (field === undefined || field === null)) continue
      result[name] = shape(field, `${path}.${name}`)
    }
    return result
  }
}

const allOptional = <Name extends string>(fields: Record<Name, Shape>): Record<Name, Shape> =>
  Object.fromEntries(Object.entries<Shape>(fields).map(([name, shape]) => [name, optional(shape)])) as Record<
    Name,
    Shape
  >

const pair =
  (first: Shape, second: Shape): Shape =>
  (value, path) => {
    const given = is('a pair', (each: unknown[]) => Array.isArray(each) && each.length === 2)(
      value,
      path,
    ) as unknown[]
    return [first(given[0], `${path}[0]`), second(given[1], `${path}[1]`)]
  }

const stamped = list(pair(text, time))

const layouts: Shape = (value, path) => {
  anObject(value, path)
  const layout = oneOf('rows', 'headlines', 'cards')
  return Object.fromEntries(Object.entries(value as object).map(([key, each]) => [key, layout(each, path)]))
}

const scope: Shape = (value, path) => {
  const { kind } = object({ kind: oneOf('all', 'folder', 'feed') })(value, path) as { kind: string }
  return object({
    kind: text,
    ...(kind === 'folder' && { path: list(text) }),
    ...(kind === 'feed' && { url: text }),
  })(value, path)
}

const SETTINGS: Record<keyof Settings, Shape> = {
  defaultFeedUrl: (value, path) => (value === '' ? value : feedAddress(value, path)),
  defaultFeedChosen: yesOrNo,
  interval: amount,
  retentionDays: amount,
  order: oneOf('newest', 'oldest'),
  hideRead: yesOrNo,
  hideReadFeeds: yesOrNo,
  layouts,
  markOnScroll: yesOrNo,
  shortcuts: yesOrNo,
  foldDuplicates: yesOrNo,
  remoteImages: yesOrNo,
  theme: oneOf('system', 'light', 'dark'),
  font: oneOf('serif', 'sans'),
  fontSize: between(10, 40),
  width: oneOf('narrow', 'normal', 'wide'),
  offlineImages: oneOf('none', 'starred', 'unread'),
  imageBudgetMb: amount,
  playbackRate: between(0.25, 4),
  searches: list(text),
  rules: list(
    object({
      query: text,
      action: oneOf('read', 'starred', 'hidden', 'tag'),
      scope,
      ...allOptional({ id: text, addedAt: time, tag: text, wholeWords: yesOrNo }),
    }),
  ),
}

const FLAGS = allOptional({ read: time, starred: time, hidden: time, tags: stamped })

const header = object({
  format: text,
  version: number,
  createdAt: time,
  welcomeUrl: optional(text),
  settings: object(allOptional(SETTINGS)),
  history: optional(object({ rules: stamped, searches: stamped })),
})

const feed = object({
  id: number,
  url: feedAddress,
  title: text,
  folder: list(text),
  addedAt: time,
  ...allOptional({
    customTitle: text,
    siteUrl: address,
    icon: address,
    paused: yesOrNo,
    interval: amount,
    fullText: yesOrNo,
    approvedHost: text,
    typed: text,
    loginLeftOut: yesOrNo,
    announcedUrl: address,
    expired: yesOrNo,
    direct: yesOrNo,
    removedAt: time,
    uids: list(text),
    changedAt: object(allOptional(Object.fromEntries([...CHOICES, 'presence'].map((name) => [name, time])))),
  }),
  // Validators and the hash are left out: they would vouch for articles that may not have been restored.
  health: object(
    allOptional({
      checkedAt: time,
      succeededAt: time,
      failures: amount,
      retryAt: time,
      waitingSince: time,
      route: text,
      redirectedTo: address,
      error: object({ kind: text, message: text }),
    }),
  ),
  pruned: list(
    object({
      id: number,
      url: number,
      title: number,
      html: number,
      rest: number,
      published: time,
      ...FLAGS,
      ...allOptional({ stem: number, anonymous: yesOrNo, relayed: yesOrNo, returns: yesOrNo }),
    }),
  ),
})

const article = object({
  feed: number,
  itemId: text,
  title: text,
  time,
  html: text,
  baseUrl: text,
  marks: object({
    ...FLAGS,
    position: optional(
      is(
        'seconds and a time',
        (value: unknown[]) => Array.isArray(value) && value.length === 2 && value.every(Number.isFinite),
      ),
    ),
  }),
  ...allOptional({
    url: address,
    author: text,
    published: time,
    media: oneOf('audio', 'video'),
    enclosures: list(
      object({ url: address, type: optional(text), length: optional(amount), description: optional(text) }),
    ),
    pictures: list(object({ url: address, description: optional(text) })),
    commentsUrl: address,
    chapters: list(object({ start: amount, title: text })),
    chaptersUrl: address,
    categories: list(text),
    image: address,
    duration: amount,
    language: text,
    fullText: object({ html: text, baseUrl: text }),
    kept: list(
      object({ title: text, html: text, baseUrl: text, replacedAt: time, chosen: optional(yesOrNo) }),
    ),
    stem: number,
    anonymous: yesOrNo,
    gone: yesOrNo,
  }),
} satisfies Record<keyof BackupArticle, Shape>)

export const asHeader = (value: unknown): BackupHeader => header(value, 'backup') as BackupHeader
export const asFeed = (value: unknown): BackupFeed => feed(value, 'feed') as BackupFeed
export const asArticle = (value: unknown): BackupArticle => article(value, 'article') as BackupArticle

// What the library may hold. All that is stored has passed it, and so does all that is restored.
import * as v from 'valibot'
import { isWebAddress } from '../feed/text/url.ts'
import type { Body, Row } from './article.ts'
import { LibraryError } from './errors.ts'
import type { ArticleMarks } from './marks.ts'
import type { PortableArticle, PortableFeed } from './portable.ts'
import type { Settings } from './settings.ts'
import { FEED_CHOICES } from './subscription.ts'

type Entries<T> = Record<keyof T, v.GenericSchema>

let dropped: string[] = []

/** A bad value in an optional field costs that field alone. */
const optional = (schema: v.GenericSchema, name: string): v.GenericSchema =>
  v.optional(
    v.fallback(schema, (dataset?: { value: unknown }) => {
      if (dataset && dataset.value !== null) dropped.push(name)
    }) as v.GenericSchema,
  )

const allOptional = <Name extends string>(entries: Record<Name, v.GenericSchema>): typeof entries =>
  Object.fromEntries(
    Object.entries<v.GenericSchema>(entries).map(([name, schema]) => [name, optional(schema, name)]),
  ) as typeof entries

/** A list in which a bad entry costs that entry alone. */
const listOf = (schema: v.GenericSchema, name: string): v.GenericSchema =>
  v.pipe(
    v.array(optional(schema, name)),
    v.filterItems((entry) => entry !== undefined),
  )

// Each message names what was expected, for `app/` to put into words.
const between = (low: number, high: number, message = 'number'): v.GenericSchema<number> =>
  v.custom((value) => typeof value === 'number' && value >= low && value <= high, message)
const text = v.string('text')
const boolean = v.boolean('boolean')
const number = between(-Number.MAX_VALUE, Number.MAX_VALUE)
export const amount = between(0, Number.MAX_VALUE)
export const time = between(-8.64e15, 8.64e15, 'time')
const texts = v.array(text, 'list')
const address = v.pipe(text, v.check(isWebAddress, 'address'))
const feedAddress = v.pipe(
  text,
  v.check((url) => isWebAddress(url) || /^(file|lost|saved|server):/.test(url), 'address'),
)
export const stamps = v.array(v.tuple([text, time], 'list'), 'list')

const ROW = {
  itemId: text,
  title: text,
  ...allOptional({ url: address, author: text, published: time, media: v.picklist(['audio', 'video']) }),
} satisfies Entries<Omit<Row, 'feed' | 'time' | 'excerpt' | 'thumbnail' | 'language'>>

const BODY = {
  html: text,
  baseUrl: text,
  ...allOptional({
    subtitle: text,
    relatedUrl: address,
    enclosures: listOf(
      v.object({ url: address, ...allOptional({ type: text, length: amount, description: text }) }),
      'enclosures',
    ),
    pictures: listOf(v.object({ url: address, ...allOptional({ description: text }) }), 'pictures'),
    chapters: listOf(v.object({ start: amount, title: text }), 'chapters'),
    categories: listOf(text, 'categories'),
    commentsUrl: address,
    chaptersUrl: address,
    image: address,
    duration: amount,
    language: text,
    fullText: v.object({ html: text, baseUrl: text }),
    kept: listOf(
      v.object({
        title: text,
        html: text,
        baseUrl: text,
        replacedAt: time,
        ...allOptional({ chosen: boolean }),
      }),
      'kept',
    ),
  }),
} satisfies Entries<Body>

// A mark that cannot be read is an error: dropping it could lose a star.
const MARKS = {
  read: v.nullish(time),
  starred: v.nullish(time),
  hidden: v.nullish(time),
  tags: v.nullish(stamps),
  fields: v.optional(v.record(text, v.tuple([v.unknown(), time], 'list'), 'object')),
  ...allOptional({
    position: v.tuple([amount, time]),
    how: v.record(text, v.picklist(['automatic', 'undone', 'synced'])),
  }),
} satisfies Entries<ArticleMarks>

const ITEM = allOptional({ stem: number, anonymous: boolean })

export const CHOICES = {
  url: feedAddress,
  folder: texts,
  ...allOptional({
    customTitle: text,
    paused: boolean,
    interval: amount,
    fullText: boolean,
    favourite: boolean,
    order: number,
  }),
} satisfies Record<(typeof FEED_CHOICES)[number], v.GenericSchema>

export const RowSchema = v.object(ROW) as v.GenericSchema as v.GenericSchema<
  unknown,
  Omit<Row, 'feed' | 'time' | 'excerpt'>
>

export const BodySchema = v.object(BODY) as v.GenericSchema as v.GenericSchema<unknown, Body>

export const ArticleSchema = v.object(
  {
    feed: number,
    time,
    ...ROW,
    ...BODY,
    ...ITEM,
    marks: v.object(MARKS, 'object'),
    ...allOptional({ gone: boolean }),
  } satisfies Entries<PortableArticle>,
  'object',
) as v.GenericSchema as v.GenericSchema<unknown, PortableArticle>

const TombstoneSchema = v.object(
  {
    ...{ id: number, url: number, title: number, html: number, rest: number, published: number },
    ...ITEM,
    ...MARKS,
    ...allOptional({ relayed: boolean, returns: boolean }),
  },
  'object',
)

export const FeedSchema = v.object(
  {
    id: number,
    ...CHOICES,
    title: text,
    addedAt: time,
    ...allOptional({
      siteUrl: address,
      icon: address,
      approvedHost: text,
      typed: text,
      loginLeftOut: boolean,
      announcedUrl: address,
      expired: boolean,
      direct: boolean,
      removedAt: time,
      uids: texts,
      changedAt: v.record(text, time),
      syncedWith: text,
    }),
    // Validators and the hash are left out: they would vouch for articles that may not have been restored.
    health: v.object(
      allOptional({
        checkedAt: time,
        succeededAt: time,
        failures: amount,
        retryAt: time,
        waitingSince: time,
        route: text,
        redirectedTo: address,
        error: v.object({
          kind: text,
          ...allOptional({ code: text, values: v.record(text, v.union([text, number])), message: text }),
        }),
      }),
      'object',
    ),
    pruned: v.array(TombstoneSchema, 'list'),
  } satisfies Entries<PortableFeed>,
  'object',
) as v.GenericSchema as v.GenericSchema<unknown, PortableFeed>

const SEARCH = { query: text, refs: v.optional(v.record(text, text, 'object')) }

const RuleSchema = v.object(
  {
    ...SEARCH,
    action: v.picklist(['read', 'starred', 'hidden', 'tag'], 'choice'),
    scope: v.variant(
      'kind',
      [
        v.object({ kind: v.literal('all') }),
        v.object({ kind: v.literal('folder'), path: texts }),
        v.object({ kind: v.literal('feed'), url: text }),
      ],
      'choice',
    ),
    ...allOptional({ id: text, addedAt: time, tag: text, wholeWords: boolean }),
  },
  'object',
)

/** The value of each kind of definition. */
export const DEFINED: Record<string, v.GenericSchema> = {
  rule: v.nullable(RuleSchema),
  search: v.nullable(v.object(SEARCH, 'object')),
  folder: v.nullable(texts),
  tag: v.nullable(texts),
}

export const DefinitionsSchema = v.pipe(
  v.record(text, v.tuple([v.unknown(), time], 'list'), 'object'),
  v.check(
    (all) =>
      Object.entries(all).every(([key, [value]]) => v.is(DEFINED[key.split(':')[0]!] ?? v.unknown(), value)),
    'object',
  ),
)

export const SETTINGS = {
  ...allOptional({
    defaultFeedUrl: v.union([v.literal(''), feedAddress]),
    defaultFeedChosen: boolean,
    interval: amount,
    retentionDays: amount,
    order: v.picklist(['newest', 'oldest']),
    openOn: v.picklist(['feed', 'unread', 'today', 'all', 'catch-up']),
    grouping: v.picklist(['none', 'day', 'feed']),
    markAllGoesOn: boolean,
    hideRead: boolean,
    hideReadFeeds: boolean,
    layouts: v.record(text, v.picklist(['rows', 'headlines', 'cards'])),
    markOnScroll: boolean,
    shortcuts: boolean,
    foldDuplicates: boolean,
    remoteImages: boolean,
    theme: v.picklist(['system', 'light', 'dark']),
    font: v.picklist(['serif', 'sans', 'legible']),
    fontSize: between(10, 40),
    spacing: v.picklist(['tight', 'normal', 'loose']),
    width: v.picklist(['narrow', 'normal', 'wide']),
    offlineImages: v.picklist(['none', 'starred', 'unread']),
    imageBudgetMb: amount,
    playbackRate: between(0.25, 4),
  }),
  searches: v.nullish(texts),
  rules: v.nullish(v.array(RuleSchema, 'list')),
} satisfies Entries<Settings>

/** What is wrong with a value: the path of a field, and what it should be, or `missing`. */
export type Fault = { path: string; expected: string }

/** Gives the value with only the fields that it should have, and the names of the optional ones that were bad. */
export function conform<T>(
  schema: v.GenericSchema<unknown, T>,
  value: unknown,
  name: string,
): { value: T; dropped: string[]; fault?: undefined } | { fault: Fault } {
  dropped = []
  const { success, output, issues } = v.safeParse(schema, value, { abortEarly: true })
  if (success) return { value: output, dropped }
  const [{ path = [], input, message }] = issues
  const steps = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
  return { fault: { path: name + steps.join(''), expected: input === undefined ? 'missing' : message } }
}

/** For what is about to be stored. */
export function valid<T>(schema: v.GenericSchema<unknown, T>, value: unknown, name: string): T {
  const result = conform(schema, value, name)
  if (result.fault) throw new LibraryError('bad-value', 'library.badValue', result.fault)
  return result.value
}

import * as v from 'valibot'
import type { Definitions, Device, PortableArticle, PortableFeed } from '../../library/index.ts'
import { ArticleSchema, conform, DefinitionsSchema, FeedSchema, time } from '../../model/schema.ts'
import { unsealText, type Key } from '../crypto/index.ts'
import { DevicesError } from '../errors/index.ts'
import type { Bytes } from '../stores/index.ts'

export const VERSION = 1

/** What a file holds: a part of a library, in the terms of a backup. */
export interface Contents {
  version: number
  writer: Omit<Device, 'id'>
  /** In `pruned` are marks without their article. One without `returns` says that the store may lack its text. */
  feeds: PortableFeed[]
  /** Within a feed, the last to arrive comes first. */
  articles: PortableArticle[]
  definitions: Definitions
  /** Files that the writer found damaged. */
  unreadable?: string[]
}

const ContentsSchema = v.object({
  version: v.number(),
  writer: v.object({
    name: v.string(),
    seenAt: time,
    headless: v.optional(v.boolean()),
    left: v.optional(v.boolean()),
  }),
  feeds: v.array(FeedSchema),
  articles: v.array(ArticleSchema),
  definitions: DefinitionsSchema,
  unreadable: v.optional(v.array(v.string())),
}) as v.GenericSchema as v.GenericSchema<unknown, Contents>

function parsed(text: string): Partial<Contents> | undefined {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

export async function openFile(key: Key, name: string, bytes: Bytes): Promise<Contents> {
  const json = parsed(await unsealText(key, name, bytes))
  if (Number(json?.version) > VERSION) throw new DevicesError('newer-file', { name, version: json!.version! })
  const result = conform(ContentsSchema, json, 'file')
  const feeds = new Set(result.fault ? [] : result.value.feeds.map(({ id }) => id))
  if (result.fault || !result.value.articles.every(({ feed }) => feeds.has(feed)))
    throw new DevicesError('damaged-file', { name })
  return result.value
}

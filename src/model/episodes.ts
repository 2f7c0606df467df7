import type { Enclosure } from '../feed/model.ts'
import type { Row } from './article.ts'

/** Feeds often give a wrong type or none, so the file's name counts too. */
export function mediaKind({ url, type = '' }: Enclosure): Row['media'] {
  if (/^audio\//i.test(type)) return 'audio'
  if (/^video\//i.test(type)) return 'video'
  if (/\.(mp3|m4a|aac|ogg|oga|opus|wav|flac)([?#]|$)/i.test(url)) return 'audio'
  return /\.(mp4|m4v|mov|webm)([?#]|$)/i.test(url) ? 'video' : undefined
}

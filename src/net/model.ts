export type RouteName = 'direct' | 'extension' | 'wordpress'

export interface Validators {
  etag?: string
  lastModified?: string
}

export interface FetchRequest extends Validators {
  url: string
  signal?: AbortSignal
  /** The route that worked last time. */
  route?: string
  /** The host that the person typed or approved, which may therefore be on a private network. */
  approvedHost?: string
  /** What is wanted; a feed when left out. */
  expect?: 'feed' | 'page' | 'file'
  /** A tighter bound than the usual one. */
  maxBytes?: number
  onProgress?: (received: number, total?: number) => void
}

export interface Reply extends Validators {
  route: RouteName
  /** The address that answered in the end. */
  url: string
  /** Absent when the server said "not modified". */
  bytes?: Uint8Array<ArrayBuffer>
  contentType?: string
  /** A page cannot see a redirect's status, so only the extension can know one to be permanent. */
  redirect?: 'permanent' | 'unknown'
}

export type Route = (request: FetchRequest) => Promise<Reply>

/** What the routes need of the browser. */
export interface Network {
  fetch: typeof fetch
  online(): boolean
  /** The app is served over https, so it may not read plain http. */
  secure: boolean
  now(): number
  limits: Limits
}

export interface Limits {
  maxBytes: number
  /** The longest wait for the reply to begin, or for its next bytes. */
  stallMs: number
  totalMs: number
}

export const LIMITS: Limits = { maxBytes: 64 * 2 ** 20, stallMs: 20_000, totalMs: 180_000 }

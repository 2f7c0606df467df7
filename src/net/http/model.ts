export type RouteName = 'direct' | 'extension' | 'userscript' | 'wordpress' | 'wordpress.com'

export interface Validators {
  etag?: string
  lastModified?: string
}

/** For Basic authentication. It is sent to `origin` and nowhere else. */
export interface Login {
  origin: string
  user: string
  password: string
}

export interface FetchRequest extends Validators {
  url: string
  signal?: AbortSignal
  /** Send no validators, neither these nor the browser's own: a server may answer them wrongly. */
  unconditional?: boolean
  /** The route that worked last time. */
  route?: string
  /** The host that the person typed or approved, which may therefore be on a private network. */
  approvedHost?: string
  /** The person chose this address, and no feed's content did. Only then may the userscript fetch it. */
  chosen?: boolean
  login?: Login
  /** What is wanted; a feed when left out. */
  expect?: 'feed' | 'page' | 'file'
  /** A tighter bound than the usual one. */
  maxBytes?: number
  onProgress?: (received: number, total?: number) => void
  /** Takes the body as it arrives, in place of `bytes`. A route that cannot stream gives `bytes` all the same. */
  save?: (body: ReadableStream<Uint8Array>, about: { contentType?: string; length?: number }) => Promise<void>
  /** For a route that reads a feed in pages: whether this one ends it, by being short or holding a stored article. */
  isLastPage?: (page: Uint8Array, size: number) => Promise<boolean>
}

export interface Reply extends Validators {
  route: RouteName
  /** The address that answered in the end. */
  url: string
  /** Absent when the server said "not modified", or `save` took the body. */
  bytes?: Uint8Array<ArrayBuffer>
  contentType?: string
  /** A page cannot see a redirect's status, so only the extension can know one to be permanent. */
  redirect?: 'permanent' | 'unknown'
}

export type Route = (request: FetchRequest) => Promise<Reply>

/** What the routes need of the browser. */
export interface Network {
  fetch: typeof fetch
  /** A hint: a browser may call itself offline and still reach a host. */
  online(): boolean
  /** Whether a server answered and the browser withheld the reply. Absent where the browser does not tell. */
  isWithheld?(url: string, signal: AbortSignal): Promise<boolean>
  /** The permission to reach the local network, in a browser that has one. */
  localNetwork?(): Promise<PermissionState | undefined>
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

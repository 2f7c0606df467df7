import type { FailureKind } from '../http/failure.ts'
import type { FetchRequest, Reply } from '../http/model.ts'
import type { Problem } from '../../messages/problem.ts'

/** Raised with any change that an older page or extension would misread. `hello` and `ready` never change. */
export const PROTOCOL = 1

/** The JSON-RPC error code of a FetchFailure. */
export const FETCH_FAILED = 1

/** The error's `message` says the same in English, for a page that does not know the code. */
export interface FailureData extends Pick<Problem, 'code' | 'values'> {
  kind: FailureKind
  retryAt?: number
}

/** What the page and the content script post on their shared window. */
export interface Envelope {
  tidings: 'to-extension' | 'to-page'
  /** The content script that speaks or is spoken to, since two copies of the extension may be loaded. */
  relay?: string
  message: unknown
}

/** One fetch, numbered by the page. */
export interface Job {
  job: number
}

export interface FetchParams
  extends
    Job,
    Pick<FetchRequest, 'url' | 'etag' | 'lastModified' | 'approvedHost' | 'expect' | 'maxBytes' | 'login'> {
  protocol: number
  /** The body may be passed on as it arrives. */
  stream?: boolean
}

/** A reply without its body, which is read in chunks. */
export interface Head extends Omit<Reply, 'bytes' | 'route'> {
  /** Absent for "not modified", and for a stream whose length the server did not give. */
  size?: number
  /** The body is still arriving, and ends with an empty chunk. */
  streamed?: boolean
}

export interface Greeting {
  protocol: number
  /** Who speaks; the extension when left out. */
  kind?: 'userscript'
  /** It sends a request's `login`. The first release of the extension ignores one. */
  logins?: boolean
}

export interface Methods {
  hello(): void
  fetch(params: FetchParams): Promise<Head>
  /** The next chunk of the body, as `fromNative` writes bytes. */
  read(params: Job): unknown
  release(params: Job): void
}

export interface Events {
  ready: Greeting
  progress: Job & { received: number; total?: number }
  gone: undefined
}

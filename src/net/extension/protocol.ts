import type { FailureKind } from '../failure.ts'
import type { FetchRequest, Reply } from '../model.ts'

/** Raised with any change that an older page or extension would misread. `hello` and `ready` never change. */
export const PROTOCOL = 1

/** The JSON-RPC error code of a FetchFailure. */
export const FETCH_FAILED = 1

export interface FailureData {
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

export type FetchParams = Job & Omit<FetchRequest, 'signal' | 'onProgress' | 'route'> & { protocol: number }

/** A reply without its body, which is read in chunks. "Not modified" has no size. */
export type Head = Omit<Reply, 'bytes' | 'route'> & { size?: number }

export interface Methods {
  hello(): void
  fetch(params: FetchParams): Promise<Head>
  /** The next chunk of the body, as `fromNative` writes bytes. */
  read(params: Job): unknown
  release(params: Job): void
}

export interface Events {
  ready: { protocol: number }
  progress: Job & { received: number; total?: number }
  gone: undefined
}

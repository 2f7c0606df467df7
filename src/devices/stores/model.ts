export type Bytes = Uint8Array<ArrayBuffer>

export interface StoreSettings {
  kind: 's3' | 'webdav'
  /** Of the bucket or folder. The files go in `tidings/` under it. */
  address: string
  /** The access key, or the user name. */
  user: string
  secret: string
  /** Of an S3 store whose address does not tell it. */
  region?: string
}

export interface StoredFile {
  name: string
  size: number
}

/** One flat folder. Every method may be repeated safely, and fails with a `DevicesError`. */
export interface Store {
  /** In order of name. A folder that was never written is empty. */
  list(): Promise<StoredFile[]>
  get(name: string): Promise<Bytes | undefined>
  put(name: string, bytes: Bytes): Promise<void>
  /** A missing file is no failure. */
  delete(name: string): Promise<void>
}

export interface OpenStore extends Store {
  /** The settings in their standard spelling, with the region that the store has named. Saving them spares a request. */
  readonly settings: StoreSettings
}

export interface StoreNetwork {
  fetch: typeof fetch
  /** The page's origin. Outside a browser there is none, and no failure is put down to CORS. */
  origin?: string
  online?(): boolean
  now?(): number
  sleep?(ms: number): Promise<void>
  /** Ends every request, now and later. */
  signal?: AbortSignal
  /** How long a store may stay silent. */
  stallMs?: number
}

export const FOLDER = 'tidings/'

/** Such a name needs no escaping in any store. Files with other names are someone else's, and are not listed. */
export const isFileName = (name: string): boolean => /^[\w-][\w.-]{0,199}$/.test(name)

export function fileAddress({ address }: StoreSettings, name: string): string {
  if (!isFileName(name)) throw new RangeError(`Not a file name: ${name}`)
  return address + FOLDER + name
}

export const inOrder = (sizes: Map<string, number>): StoredFile[] =>
  [...sizes.keys()]
    .filter(isFileName)
    .sort()
    .map((name) => ({ name, size: sizes.get(name)! }))

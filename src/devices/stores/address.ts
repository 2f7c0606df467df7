import { DevicesError } from '../errors/index.ts'
import type { StoreSettings } from './model.ts'

export type Provider = 'r2' | 'b2' | 'aws' | 's3' | 'nextcloud' | 'webdav'

export const isLoopback = (hostname: string): boolean =>
  /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)

/** A folder's address from what was typed. It ends in a slash and holds no login. */
function folderAddress(typed: string): URL {
  const text = typed
    .trim()
    .replace(/^[<"'“]|[>"'”]$/g, '')
    .replace(/^(?:web)?dav(s?):/i, 'http$1:')
  const bare = !/^[a-z][\w+.-]*:\/\//i.test(text)
  const whole = bare ? `https://${text}` : text
  const url = URL.canParse(whole) ? new URL(whole) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || /[%\s]/.test(url.host)) throw new DevicesError('bad-address')
  if (bare && isLoopback(url.hostname)) url.protocol = 'http:'
  url.pathname = `${url.pathname}/`.replace(/\/+/g, '/')
  return Object.assign(url, { username: '', password: '', search: '', hash: '' })
}

/** A signature covers the path with all but a few characters escaped, and Garage checks it against the path as sent. */
const asSigned = (path: string): string =>
  encodeURIComponent(unescaped(path))
    .replaceAll('%2F', '/')
    .replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`)

/** Typed settings in their standard spelling. */
export function checkSettings({ kind, address, user, secret, region }: StoreSettings): StoreSettings {
  const { href, origin, pathname } = folderAddress(address)
  // A password may end in a space, and a WebDAV folder may need no login.
  if (kind === 'webdav') return { kind, address: href, user: user.trim(), secret }
  const settings = { kind, address: origin + asSigned(pathname), user: user.trim(), secret: secret.trim() }
  // The access key goes in a header as it is.
  if (!/^[ -~]+$/.test(settings.user) || !settings.secret) throw new DevicesError('no-key')
  return region && isRegion(region) ? { ...settings, region } : settings
}

export const isRegion = (text: string): boolean => /^[\w.-]{1,64}$/.test(text)

export function providerOf({ kind, address }: Pick<StoreSettings, 'kind' | 'address'>): Provider {
  const { hostname, pathname } = folderAddress(address)
  if (kind === 'webdav')
    return /\/(remote\.php|apps\/files)\/|(^|\.)(nextcloud|owncloud)\./.test(hostname + pathname)
      ? 'nextcloud'
      : 'webdav'
  if (hostname.endsWith('.r2.cloudflarestorage.com')) return 'r2'
  if (hostname.endsWith('.backblazeb2.com')) return 'b2'
  return /\.amazonaws\.com(\.cn)?$/.test(hostname) ? 'aws' : 's3'
}

/** The region to sign for until the store names another. */
export function regionOf(settings: StoreSettings): string {
  if (settings.region) return settings.region
  if (providerOf(settings) === 'r2') return 'auto'
  const inHost = /(?:^|\.)s3[.-](?:dualstack\.)?([a-z]{2}(?:-[a-z]+)+-\d+)\./
  return inHost.exec(folderAddress(settings.address).hostname)?.[1] ?? 'us-east-1'
}

const BUCKET_IN_HOST =
  /^(.+)\.(s3[.-](?:[\w-]+\.)*(?:amazonaws\.com(?:\.cn)?|backblazeb2\.com)|[\da-f]{32}(?:\.\w+)?\.r2\.cloudflarestorage\.com)$/
const SERVICE_HOST = /^s3[.-].*(amazonaws|backblazeb2)\.com|^[\da-f]{32}(\.\w+)?\.r2\.cloudflarestorage\.com$/

export interface Bucket {
  name: string
  /** The service's address, without the bucket. */
  endpoint: string
  /** The address that lists it. */
  address: string
  /** The folder in it that the person chose, or ''. */
  prefix: string
}

/** A lone % stands for itself. */
export function unescaped(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** The buckets that an address may mean, likeliest first: named in its path, or in its host. */
export function bucketsAt(address: string): Bucket[] {
  const { origin, protocol, host, hostname, pathname } = folderAddress(address)
  const [, name = hostname.split('.')[0]!, service] = BUCKET_IN_HOST.exec(hostname) ?? []
  const inHost = {
    name,
    endpoint: `${protocol}//${host.slice(name.length + 1)}`,
    address: `${origin}/`,
    prefix: unescaped(pathname.slice(1)),
  }
  if (service) return [inHost]
  const [, first, rest = ''] = /^\/([^/]+)\/(.*)/.exec(pathname) ?? []
  const inPath = first
    ? [{ name: first, endpoint: origin, address: `${origin}/${first}`, prefix: unescaped(rest) }]
    : []
  const mayNameBucket = /^[^.]+\..*[a-z]/.test(hostname) && !SERVICE_HOST.test(hostname)
  return mayNameBucket ? [...inPath, inHost] : inPath
}

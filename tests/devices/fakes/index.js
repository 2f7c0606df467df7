import { fakeS3 } from './s3.js'
import { fakeWebDav } from './webdav.js'

/** A store on loopback, of the kind 's3' or 'webdav'. `server.js` lists the faults. */
export const fakeStore = (kind, faults) => (kind === 's3' ? fakeS3 : fakeWebDav)(faults)

/** The settings in TIDINGS_STORE, such as s3+http://key:secret@127.0.0.1:9000/bucket or webdav+http://user:password@127.0.0.1:8080. */
export function realStore() {
  if (!process.env.TIDINGS_STORE) return undefined
  const [, kind, url] = /^(s3|webdav)\+(.*)/.exec(process.env.TIDINGS_STORE) ?? []
  if (!kind) throw new Error('TIDINGS_STORE must start with s3+http or webdav+http.')
  const { origin, pathname, username, password } = new URL(url)
  return {
    kind,
    address: origin + pathname,
    user: decodeURIComponent(username),
    secret: decodeURIComponent(password),
  }
}

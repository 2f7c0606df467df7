import { createHash, createHmac } from 'node:crypto'
import { escaped, startServer } from './server.js'

const BUCKET = 'bucket'
const xml = (status, body) => ({
  status,
  headers: { 'Content-Type': 'application/xml' },
  body: `<?xml version="1.0" encoding="UTF-8"?>\n${body}`,
})
const error = (status, code, more = '') => xml(status, `<Error><Code>${code}</Code>${more}</Error>`)
const sha256 = (data) => createHash('sha256').update(data).digest('hex')
const hmac = (key, data) => createHmac('sha256', key).update(data).digest()
const encoded = (text) =>
  encodeURIComponent(text).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`)

/** Signature Version 4, worked out apart from the library that the app signs with. */
function signatureOf({ method, url, headers }, { scope, signed, secret }) {
  const canonical = [
    method,
    decodeURIComponent(url.pathname).split('/').map(encoded).join('/'),
    [...url.searchParams]
      .map((pair) => pair.map(encoded).join('='))
      .sort()
      .join('&'),
    ...signed.split(';').map((name) => `${name}:${headers[name]}`),
    '',
    signed,
    headers['x-amz-content-sha256'],
  ].join('\n')
  const key = scope.split('/').reduce(hmac, `AWS4${secret}`)
  return hmac(key, ['AWS4-HMAC-SHA256', headers['x-amz-date'], scope, sha256(canonical)].join('\n')).toString(
    'hex',
  )
}

function refusalOf(store, request, region) {
  const parts = /^AWS4-HMAC-SHA256 Credential=(.*?)\/(.*), SignedHeaders=(.*), Signature=(.*)$/
  const [, user, scope, signed, signature] = parts.exec(request.headers.authorization) ?? []
  if (!user) return error(403, 'AccessDenied')
  if (scope.split('/')[1] !== region)
    return error(400, 'AuthorizationHeaderMalformed', `<Region>${region}</Region>`)
  if (user !== store.settings.user || store.faults.revoked) return error(403, 'InvalidAccessKeyId')
  const time = request.headers['x-amz-date'].replace(/(....)(..)(..)T(..)(..)/, '$1-$2-$3T$4:$5:')
  if (Math.abs(Date.parse(time) - store.now()) > 15 * 60_000) return error(403, 'RequestTimeTooSkewed')
  if (signature !== signatureOf(request, { scope, signed, secret: store.settings.secret }))
    return error(403, 'SignatureDoesNotMatch')
  if (store.faults.denied.includes(request.step)) return error(403, 'AccessDenied')
}

function listing(store, query) {
  const prefix = query.get('prefix') ?? ''
  const after = Buffer.from(query.get('continuation-token') ?? '', 'base64').toString()
  const files = store.listed()
  const keys = [...files.keys()]
    .filter((key) => key.startsWith(prefix) && key > after)
    .filter((key) => !query.has('delimiter') || !key.slice(prefix.length).includes('/'))
    .sort()
  const page = keys.slice(0, store.faults.pageSize)
  const more = page.length < keys.length
  const parts = [
    `<IsTruncated>${more}</IsTruncated>`,
    more
      ? `<NextContinuationToken>${Buffer.from(page.at(-1)).toString('base64')}</NextContinuationToken>`
      : '',
    ...page.map(
      (key) => `<Contents><Key>${escaped(key)}</Key><Size>${files.get(key).length}</Size></Contents>`,
    ),
  ]
  return xml(
    200,
    `<ListBucketResult xmlns="http://s3.amazonaws.com/doc/2006-03-01/">${parts.join('')}</ListBucketResult>`,
  )
}

/** One bucket, named in the path or in a host that starts with its name. */
export function fakeS3({ region = 'us-east-1', ...faults } = {}) {
  function answer(store, request) {
    const { method, url, body } = request
    const refusal = refusalOf(store, request, region)
    if (refusal) return refusal
    const path =
      (url.hostname.startsWith(`${BUCKET}.`) ? `/${BUCKET}` : '') + decodeURIComponent(url.pathname)
    const [, bucket, key] = /^\/([^/]*)\/?(.*)/.exec(path)
    if (!bucket) return xml(200, '<ListAllMyBucketsResult/>')
    if (bucket !== BUCKET) return error(404, 'NoSuchBucket')
    if (!key) return listing(store, url.searchParams)
    if (method === 'PUT') {
      if (!store.fits(key, body)) return error(400, 'XMinioAdminBucketQuotaExceeded')
      store.files.set(key, body)
      return { status: 200 }
    }
    if (method === 'DELETE') {
      store.files.delete(key)
      return { status: 204 }
    }
    return store.files.has(key) ? { status: 200, body: store.files.get(key) } : error(404, 'NoSuchKey')
  }
  const allowed = {
    methods: 'GET, PUT, DELETE',
    headers: 'authorization, content-type, x-amz-content-sha256, x-amz-date',
  }
  return startServer({ kind: 's3', path: `/${BUCKET}`, allowed, answer, faults })
}

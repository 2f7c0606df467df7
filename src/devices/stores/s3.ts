import { AwsV4Signer } from 'aws4fetch'
import { DevicesError, type DevicesFailure } from '../errors/index.ts'
import { bucketsAt, isRegion, regionOf, type Bucket } from './address.ts'
import { Http, isPage, type Call, type Reply, type Step } from './http.ts'
import {
  fileAddress,
  FOLDER,
  inOrder,
  type OpenStore,
  type StoreNetwork,
  type StoreSettings,
} from './model.ts'
import { allIn, readXml, textIn, type Element } from './xml.ts'

/** A reply, with S3's account of the error if it is one. */
type Answer = Reply & { error?: Element }

/** Matched against an error's code and message, in order. Garage calls a wrong key `AccessDenied`, as it does a full bucket. */
const CAUSES: [RegExp, DevicesFailure][] = [
  [/^NoSuchBucket|^InvalidBucketName/, 'no-bucket'],
  [/TimeTooSkewed|^RequestExpired|date is too old|timestamp|not (yet valid|valid yet)/i, 'clock'],
  [/quota|StorageFull|cap.exceeded|InsufficientStorage/i, 'full'],
  [/^EntityTooLarge/, 'too-large'],
  [
    /^(InvalidAccessKeyId|SignatureDoesNotMatch|Unauthorized)|invalid signature|no such key:|access key/i,
    'key',
  ],
]
/** A smaller difference is not why a signature was refused. */
const NOTABLE_SKEW_MS = 5 * 60_000

const codeOf = ({ error }: Answer): string => textIn(error, 'Code')
const wordsOf = (answer: Answer): string => `${codeOf(answer)} ${textIn(answer.error, 'Message')}`.trim()

function regionNamedIn({ error, headers }: Answer): string | undefined {
  const named =
    textIn(error, 'Region') ||
    /expecting '(.+?)'/.exec(textIn(error, 'Message'))?.[1] ||
    headers.get('x-amz-bucket-region')
  return named && isRegion(named) ? named : undefined
}

export function openS3(settings: StoreSettings, network: StoreNetwork): OpenStore {
  if (!crypto.subtle) throw new DevicesError('insecure-page')
  const http = new Http(network, settings)
  const { now = Date.now } = network
  const signingKeys = new Map<string, ArrayBuffer>()
  let buckets = bucketsAt(settings.address)
  if (buckets.length === 0) throw http.failure('bucket-needed', 'list')
  let region = regionOf(settings)
  /** How far the store's clock is ahead of this device's. */
  let skew = 0

  async function sendSigned(call: Call): Promise<Answer> {
    const { headers } = await new AwsV4Signer({
      ...call,
      accessKeyId: settings.user,
      secretAccessKey: settings.secret,
      service: 's3',
      region,
      cache: signingKeys,
      datetime: new Date(now() + skew).toISOString().replace(/[:-]|\.\d+/g, ''),
    }).sign()
    const reply = await http.send({ ...call, headers })
    const root = reply.ok ? undefined : readXml(reply.body).root
    return { ...reply, error: root?.name === 'Error' ? root : undefined }
  }

  /** A refusal may tell the right region or time, and each can take a try of its own. */
  async function send(call: Call): Promise<Answer> {
    for (let tries = 1; ; tries++) {
      const signedFor = { region, skew }
      const answer = await sendSigned(call)
      if (tries === 3 || ![400, 401, 403].includes(answer.status)) return answer
      region = regionNamedIn(answer) ?? region
      const ahead =
        Date.parse(textIn(answer.error, 'ServerTime') || (answer.headers.get('date') ?? '')) - now()
      if (Math.abs(ahead - skew) > NOTABLE_SKEW_MS) skew = ahead
      if (region === signedFor.region && skew === signedFor.skew) return answer
    }
  }

  function refusal(answer: Answer, step: Step): DevicesError {
    const words = wordsOf(answer)
    const cause = CAUSES.find(([pattern]) => pattern.test(words))?.[1]
    if (cause) return http.failure(cause, step)
    if (answer.error || answer.status >= 408) return http.refusal(answer, step, words)
    return http.failure(isPage(answer) ? 'web-page' : 'not-s3', step)
  }

  function askForPage({ address, prefix }: Bucket, token: string): Promise<Answer> {
    const query = { 'list-type': '2', delimiter: '/', prefix: prefix + FOLDER, 'continuation-token': token }
    // URLSearchParams would write a space as +, which not every store reads back.
    const pairs = Object.entries(query).flatMap(([key, value]) =>
      value ? `${key}=${encodeURIComponent(value)}` : [],
    )
    return send({ step: 'list', method: 'GET', url: `${address}?${pairs.join('&')}` })
  }

  async function page(token: string): Promise<{ listing: Element; folder: string }> {
    const [bucket, other] = buckets
    const answer = await askForPage(bucket!, token)
    // The path was taken for a file's name, so the bucket is named in the host.
    if (other && codeOf(answer) === 'NoSuchKey') {
      buckets = [other]
      return page(token)
    }
    if (!answer.ok) throw refusal(answer, 'list')
    const { root, whole } = readXml(answer.body)
    if (root?.name === 'ListAllMyBucketsResult') throw http.failure('bucket-needed', 'list')
    if (root?.name !== 'ListBucketResult') throw http.failure(isPage(answer) ? 'web-page' : 'not-s3', 'list')
    if (!whole) throw http.failure('bad-reply', 'list')
    return { listing: root, folder: bucket!.prefix + FOLDER }
  }

  return {
    get settings() {
      return region === regionOf(settings) ? settings : { ...settings, region }
    },
    async list() {
      const sizes = new Map<string, number>()
      const asked = new Set<string>()
      for (let token = ''; !asked.has(token);) {
        asked.add(token)
        const { listing, folder } = await page(token)
        for (const file of allIn(listing, 'Contents'))
          sizes.set(textIn(file, 'Key').slice(folder.length), Number(textIn(file, 'Size')) || 0)
        if (textIn(listing, 'IsTruncated') !== 'true') return inOrder(sizes)
        token = textIn(listing, 'NextContinuationToken')
      }
      throw http.failure('bad-reply', 'list')
    },
    async get(name) {
      const answer = await send({ step: 'read', method: 'GET', url: fileAddress(settings, name) })
      if (answer.ok) return answer.body
      if (codeOf(answer) !== 'NoSuchKey') throw refusal(answer, 'read')
    },
    async put(name, body) {
      const headers = { 'Content-Type': 'application/octet-stream' }
      const answer = await send({
        step: 'write',
        method: 'PUT',
        url: fileAddress(settings, name),
        headers,
        body,
      })
      if (!answer.ok) throw refusal(answer, 'write')
    },
    async delete(name) {
      const answer = await send({ step: 'delete', method: 'DELETE', url: fileAddress(settings, name) })
      if (!answer.ok && codeOf(answer) !== 'NoSuchKey') throw refusal(answer, 'delete')
    },
  }
}

import { bucketsAt, providerOf, regionOf, type Provider } from './address.ts'
import type { StoreSettings } from './model.ts'

export interface CorsRule {
  provider: Provider
  /** Where the text goes: the bucket's CORS policy in a dashboard, a terminal, or a web server's response headers. */
  form: 'policy' | 'command' | 'headers' | 'origins'
  text: string
}

const A_DAY = 86_400

const s3Rule = (origin: string): object => ({
  AllowedOrigins: [origin],
  AllowedMethods: ['GET', 'PUT', 'DELETE'],
  // R2 has not always honoured a wildcard here.
  AllowedHeaders: ['authorization', 'content-type', 'x-amz-content-sha256', 'x-amz-date'],
  // With this, a device whose clock is wrong can still sign.
  ExposeHeaders: ['date'],
  MaxAgeSeconds: A_DAY,
})

const quoted = (word: string): string =>
  /^[\w:/.-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`

/**
 * What lets Tidings at these origins use the store. The origin `*` suits devices at any address, and opens nothing:
 * every request still needs the store's key. Nextcloud takes only a list of `origins`, in its WebAppPassword app.
 */
export function corsRule(settings: StoreSettings, origins: string[]): CorsRule {
  const provider = providerOf(settings)
  if (provider === 'nextcloud') return { provider, form: 'origins', text: origins.join(',') }
  if (provider === 'webdav') {
    const lines = [
      // The header can hold only one.
      `Access-Control-Allow-Origin: ${origins.length === 1 ? origins[0] : '*'}`,
      'Access-Control-Allow-Methods: GET, PUT, DELETE, PROPFIND, MKCOL',
      'Access-Control-Allow-Headers: Authorization, Content-Type, Depth',
      `Access-Control-Max-Age: ${A_DAY}`,
    ]
    return { provider, form: 'headers', text: lines.join('\n') }
  }
  const rules = origins.map(s3Rule)
  if (provider === 'r2' || provider === 'aws')
    return { provider, form: 'policy', text: JSON.stringify(rules, null, 2) }
  const { name = 'BUCKET', endpoint = settings.address } = bucketsAt(settings.address)[0] ?? {}
  const options = {
    'endpoint-url': endpoint,
    region: regionOf(settings),
    bucket: name,
    'cors-configuration': JSON.stringify({ CORSRules: rules }),
  }
  const words = Object.entries(options).map(([option, value]) => `--${option} ${quoted(value)}`)
  return { provider, form: 'command', text: `aws s3api put-bucket-cors ${words.join(' ')}` }
}

import { checkSettings } from './address.ts'
import type { OpenStore, StoreNetwork, StoreSettings } from './model.ts'
import { openS3 } from './s3.ts'
import { openWebDav } from './webdav.ts'

export { CHECK_PREFIX, checkStore } from './check.ts'
export { corsRule, type CorsRule } from './cors-rule.ts'
export type { Bytes, OpenStore, Store, StoredFile, StoreNetwork, StoreSettings } from './model.ts'

/** Takes settings as they were typed, and throws if they cannot be right. It makes no request. */
export function openStore(typed: StoreSettings, network: StoreNetwork): OpenStore {
  const settings = checkSettings(typed)
  return (settings.kind === 's3' ? openS3 : openWebDav)(settings, network)
}

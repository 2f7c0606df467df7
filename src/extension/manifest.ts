export const EVERY_SITE = ['http://*/*', 'https://*/*']

const nameFor = (key: string): string => `__MSG_${key.split('.')[1]}__`

/** Loads in both Chromium and Firefox. `net/extension/zip.ts` takes out what only the other needs. */
export function manifestOf(version: string): object {
  return {
    manifest_version: 3,
    name: 'Tidings Companion',
    version,
    description: nameFor('companion.description'),
    default_locale: 'en',
    icons: { 192: 'icon.png' },
    action: { default_title: nameFor('companion.subscribe'), default_icon: 'icon.png' },
    permissions: ['scripting', 'storage', 'webRequest'],
    host_permissions: EVERY_SITE,
    background: { service_worker: 'background.js', scripts: ['background.js'] },
    options_ui: { page: 'options.html', open_in_tab: true },
    // Firefox's default policy would turn every http request into https.
    content_security_policy: { extension_pages: "script-src 'self'; object-src 'none'" },
    minimum_chrome_version: '123',
    browser_specific_settings: {
      gecko: {
        id: '{6f0c1f5e-8a3b-4d57-9c42-71d1a65b0e93}',
        strict_min_version: '140.0',
        data_collection_permissions: { required: ['none'] },
      },
      gecko_android: { strict_min_version: '142.0' },
    },
  }
}

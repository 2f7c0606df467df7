/** The oldest browsers that Tidings supports, by their names in MDN's compatibility data. */
export const OLDEST = { safari: '17.0', safari_ios: '17.0', firefox: '128', chrome: '120' }

/** The same, as the compilers of script and CSS name them. */
export const SCRIPT_TARGETS: string[] = Object.entries(OLDEST).map(
  ([browser, version]) => `${browser.replace('safari_', '')}${version}`,
)
